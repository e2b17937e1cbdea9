"""The docs say what is so: generated pages are current, and links lead somewhere."""

import re
import runpy
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def text(path):
    return path.read_text(encoding="utf-8")


def test_generated_pages_are_current():
    for name, write in runpy.run_path(str(ROOT / "docs" / "generate.py"))["PAGES"].items():
        assert text(ROOT / "docs" / name) == write(), "run: python docs/generate.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub("(?s)```.*?```", "", text(page))
    links = re.findall(r"\]\((?!https:)([^)#]+)[^)]*\)", prose)
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_every_method_of_kp06_is_accounted_for_by_something_that_exists():
    listed = tomllib.loads((ROOT / "docs/kp06-methods.toml").read_text(encoding="utf-8"))
    entries = [(lesson, entry) for kind in listed.values() for lesson, group in kind.items() for entry in group]
    assert len({entry[0] for _, entry in entries}) == 83
    for lesson, (_, where, *_) in entries:
        folder = ROOT / "betonkit/lessons" / lesson
        source = "".join(path.read_text(encoding="utf-8") for kind in ("*.py", "*.toml") for path in folder.rglob(kind))
        assert all(re.search(rf'"{name}"|(def|import) {name}\b', source) for name in where.split()), where
