"""The manual's links lead somewhere, and the README leads to every page."""

import re

from noiseplanner.tests.support.paths import ROOT

PAGES = sorted((ROOT / "docs").rglob("*.md"))


def _links(page):
    """The file and the anchor of each link."""
    links = re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8"))
    return {((page.parent / name).resolve() if name else page, anchor) for name, anchor in links}


def _anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_has_a_target():
    anchors = {page: _anchors(page) for page in PAGES}
    broken = [
        (page.name, target.name, anchor)
        for page in (ROOT / "README.md", *PAGES)
        for target, anchor in _links(page)
        if not target.exists() or (anchor and anchor not in anchors[target])
    ]
    assert broken == []


def test_the_readme_leads_to_every_page():
    assert set(PAGES) <= {target for target, _ in _links(ROOT / "README.md")}


def test_every_picture_is_shown():
    shown = {target for page in (ROOT / "README.md", *PAGES) for target, _ in _links(page)}
    assert set((ROOT / "docs").rglob("*.png")) <= shown
