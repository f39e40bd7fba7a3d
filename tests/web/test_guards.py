"""What the server refuses, and what it never does. Every request here goes to the test's own server."""

import http.client
import sys
import tempfile
from urllib.parse import urlsplit

import pytest

from checker.web import posts
from checker.web.server import listen

MEMBER = b"members: [{id: T1, type: tie, a: 20 cm, b: 20 cm, fc28: 25 MPa, fe: 400 MPa, Nu: 100 kN, bars: 4HA12}]\n"


def test_it_listens_on_the_loopback_only():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    "host", ["example.org", "example.org:{port}", "127.0.0.1.example.org:{port}", "127.0.0.1", "localhost:1", ""]
)
@pytest.mark.parametrize("path", ["/", "/static/page.js", "/rules", "/nowhere"])
def test_another_host_is_refused(client, host, path):
    response = client.get(path, headers={"Host": host.format(port=client.base_url.port)})
    assert response.status_code == 403
    assert "Refused" in response.text


@pytest.mark.parametrize(
    "origin", ["https://example.org", "null", "http://127.0.0.1:1", "https://127.0.0.1:{port}", "{own}.example.org", ""]
)
def test_another_origin_is_refused(client, site, origin):
    headers = {"Origin": origin.format(port=client.base_url.port, own=site)}
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/files", headers=headers, files={"members": ("a.yaml", MEMBER)}).status_code == 403


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_its_own_names_are_answered(client, name):
    host = f"{name}:{client.base_url.port}"
    response = client.post(
        "/files", headers={"Host": host, "Origin": f"http://{host}"}, files={"members": ("a.yaml", MEMBER)}
    )
    assert response.status_code == 200


@pytest.mark.parametrize(("use", "status"), [("document", 200), ("iframe", 403), ("script", 403), ("image", 403)])
def test_another_site_may_link_to_the_page_but_not_embed_it(client, use, status):
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": use}).status_code == status


@pytest.mark.parametrize("path", ["/", "/rules", "/member/form", "/static/page.css", "/nowhere"])
def test_every_response_has_a_policy_and_is_not_stored(client, path):
    headers = client.get(path).headers
    policy = dict(part.strip().split(" ", 1) for part in headers["Content-Security-Policy"].split(";"))
    assert policy["default-src"] == "'none'"
    assert policy["connect-src"] == "'self'"
    assert "unsafe" not in policy["script-src"]
    assert (headers["Cache-Control"], headers["X-Content-Type-Options"]) == ("no-store", "nosniff")
    assert "set-cookie" not in headers


def test_a_declared_size_above_the_cap_is_refused_before_the_body(site):
    connection = http.client.HTTPConnection(urlsplit(site).netloc, timeout=30)
    headers = {"Content-Type": "multipart/form-data; boundary=x", "Content-Length": str(posts.UPLOAD_BYTES + 1)}
    connection.request("POST", "/files?lang=en", headers=headers)
    response = connection.getresponse()
    assert response.status == 413
    assert "at most 50 MB" in response.read().decode()
    connection.close()


def test_an_undeclared_size_is_refused_while_it_streams(site, monkeypatch):
    monkeypatch.setattr(posts, "UPLOAD_BYTES", 10_000)
    connection = http.client.HTTPConnection(urlsplit(site).netloc, timeout=30)
    headers = {"Content-Type": "multipart/form-data; boundary=x", "Transfer-Encoding": "chunked"}
    connection.request("POST", "/files", headers=headers)
    part = b'--x\r\nContent-Disposition: form-data; name="members"; filename="a.csv"\r\n\r\n' + b"0" * 10_000
    # The body never ends, so an answer shows that the server did not wait for all of it.
    connection.send(b"%x\r\n%b\r\n" % (len(part), part))
    assert connection.getresponse().status == 413
    connection.close()


def test_a_large_upload_never_reaches_the_disk(post, monkeypatch):
    moved = []
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "rollover", lambda file: moved.append(file))
    response = post("/files/report?format=json", members=[("a.yaml", MEMBER + b"# padding\n" * 400_000)])
    assert [member["id"] for member in response.json()["members"]] == ["T1"]
    assert moved == []


@pytest.mark.parametrize(
    ("kind", "body"),
    [
        (None, b""),
        ("application/json", b"{}"),
        ("multipart/form-data", b"x"),
        ("multipart/form-data; boundary=x", b"not multipart"),
        ("multipart/form-data; boundary=x", b"--x\r\nContent-Disposition: form-data\r\n\r\n1\r\n--x--\r\n"),
        ("multipart/form-data; boundary=x", b'--x\r\nContent-Disposition: form-data; name="members"; filename="a.yaml'),
    ],
)
def test_a_malformed_request_gets_a_message(client, kind, body):
    response = client.post("/files", content=body, headers={"Content-Type": kind} if kind else {})
    assert response.status_code == 422
    assert response.json()["problems"]


@pytest.mark.parametrize("path", ["/static/%2e%2e/app.py", "/static/..%5Capp.py", "/static/", "/templates/page.html"])
def test_only_the_pages_own_files_are_served(client, path):
    assert client.get(path).status_code == 404


@pytest.fixture(scope="module")
def opened():
    """Every path that this process, and so the server, opens or lists during these tests."""
    paths, listening = [], [True]

    def listen_to(event, arguments):
        if listening and event in ("open", "os.scandir", "os.listdir"):
            paths.append(str(arguments[0]))

    sys.addaudithook(listen_to)
    yield paths
    listening.clear()


def test_no_path_that_a_request_or_a_file_names_is_opened(post, client, write, opened):
    pack = write("private/pack.yaml", "{format: 1, id: private, version: '1', title: x, extends: [bael91-99]}").parent
    members, students = write("private/m.yaml", MEMBER.decode()), write("private/class.csv", "id,name\n1,One\n")
    key = "exercises: [{id: E, type: tie, data: {fc28: 25 MPa}, questions: [{ask: ft28, points: 1}]}]\n"
    copies = [("1.yaml", b"student: 1\nanswers: {ft28: 2.1 MPa}\n")]
    opened.clear()
    refused = [
        client.get("/rules", params={"rules": str(pack)}),
        client.get("/member/form", params={"rules": str(pack)}),
        post("/files", {"rules": str(pack)}, members=[("a.yaml", MEMBER)]),
        post("/files", {"members": str(members)}),
        post("/files", members=[("a.yaml", f"rules: ['{pack}']\n".encode() + MEMBER)]),
        post("/files", members=[(str(pack / "a.yaml"), b"rules: ['.']\n" + MEMBER)]),
        post("/marking", key=[("key.yaml", f"rules: ['{pack}']\n{key}".encode())], submissions=copies),
        post("/marking", key=[("key.yaml", f"students: '{students}'\n{key}".encode())], submissions=copies),
    ]
    named = post("/files/report?format=json", {"forces": str(students)}, members=[(str(members), b"")])
    assert [path for path in opened if str(pack) in path] == []
    assert [response.status_code for response in refused] == [422] * len(refused)
    assert named.json()["members"] == []
    # The key itself is sound, and the watch does see an opening.
    assert post("/marking", key=[("key.yaml", key.encode())], submissions=copies).status_code == 200
    members.read_bytes()
    assert str(members) in opened


def test_a_download_has_a_plain_name(post):
    response = post("/member/file", {"type": "tie", "member": '../é "a"\r\nX: 1'})
    assert response.headers["Content-Disposition"] == "attachment; filename*=UTF-8''_%C3%A9%20_a___X_%201.yaml"
