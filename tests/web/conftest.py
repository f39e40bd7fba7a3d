"""A real server on a free port of the loopback, and a page of Chromium on it."""

import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest
from playwright.sync_api import expect

from checker.web.app import build_app
from checker.web.server import listen, server_for
from checker.web.shelf import Shelf

DESKTOP, PHONE = {"width": 1366, "height": 768}, {"width": 360, "height": 740}
expect.set_options(timeout=30_000)


@contextmanager
def running(rules):
    with listen(0) as listener:
        port = listener.getsockname()[1]
        server = server_for(build_app(Shelf(rules), port, "fr"))
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        try:
            yield f"http://127.0.0.1:{port}"
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def site(own_environment):
    """The address of a page with the shipped packs."""
    with running([]) as address:
        yield address


@pytest.fixture
def serve():
    """serve(folder) is the address of a page with other rules."""
    with ExitStack() as stack:
        yield lambda *rules: stack.enter_context(running([str(name) for name in rules]))


@pytest.fixture
def client(site):
    with httpx.Client(base_url=site, trust_env=False, timeout=60) as client:
        yield client


@pytest.fixture
def post(client):
    """post(path, fields, zone=[(name, bytes)]) sends a form as the page does."""

    def send(path, fields=(), **zones):
        parts = [(name, (None, value)) for name, value in {"rules": "", **dict(fields)}.items()]
        return client.post(path, files=parts + [(zone, file) for zone, files in zones.items() for file in files])

    return send


@pytest.fixture
def visit(browser, site):
    """visit("/#files") opens the page. A script error, a breach of the policy or an outside request fails the test."""
    contexts, faults = [], []

    def open_page(path="/", phone=False, address=site):
        contexts.append(browser.new_context(viewport=PHONE if phone else DESKTOP))
        page = contexts[-1].new_page()
        own = (address, "blob:", "data:")
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda line: faults.append(line.text) if "Security Policy" in line.text else None)
        page.on("request", lambda request: None if request.url.startswith(own) else faults.append(request.url))
        page.goto(address + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def tab_to():
    """tab_to(page, locator) presses Tab until the element has the focus."""

    def press(page, target, key="Tab"):
        for _ in range(120):
            if target.evaluate("element => element === document.activeElement"):
                return
            page.keyboard.press(key)
        pytest.fail(f"the keyboard does not reach {target}")

    return press


@pytest.fixture
def saved(tmp_path):
    """saved(page, action) is the path of the file that the action downloads."""

    def save(page, action):
        with page.expect_download() as download:
            action()
        path = tmp_path / download.value.suggested_filename
        download.value.save_as(path)
        return path

    return save


@pytest.fixture
def settle():
    """settle(page) waits until what the page shows is up to date."""
    return lambda page: page.wait_for_function("() => !document.querySelector('[aria-busy=true]')")


@pytest.fixture
def fits():
    """fits(page) is whether nothing has to be scrolled sideways."""
    return lambda page: page.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth")


@pytest.fixture
def choose(tab_to):
    """choose(page, zone, paths) picks files for a drop zone with the keyboard alone."""

    def pick(page, zone, paths):
        with page.expect_file_chooser() as chooser:
            tab_to(page, page.locator(f"#zone-{zone}"))
            page.keyboard.press("Space")
        chooser.value.set_files(paths)

    return pick


@pytest.fixture
def drop():
    """drop(locator, {name: bytes}) lets files fall on an element."""
    script = """(target, files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    }"""
    return lambda target, files: target.evaluate(script, [[name, list(content)] for name, content in files.items()])
