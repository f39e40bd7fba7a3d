"""The snippets of docs/python-api.md run as they stand, and the manual's links lead somewhere."""

import re


def test_snippets_run(root, monkeypatch, capsys):
    monkeypatch.chdir(root)
    page = (root / "docs" / "python-api.md").read_text(encoding="utf-8")
    for snippet in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(snippet, {})
    assert capsys.readouterr().out.startswith("fail 231.")


def test_links_lead_to_files(root):
    pages = [root / "README.md", root / "cases" / "README.md", *(root / "docs").glob("*.md")]
    links = [(page, link) for page in pages for link in re.findall(r"\]\(([\w./-]+)[#)]", page.read_text("utf-8"))]
    assert len(links) > 30
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
