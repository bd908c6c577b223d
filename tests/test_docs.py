import re
import runpy
from pathlib import Path

import pytest

from lint_units import check_file

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_rules_page_is_up_to_date():
    maker = runpy.run_path(str(ROOT / "docs" / "make_rules_page.py"))
    assert maker["PAGE"].read_text("utf-8") == maker["page"](), "run: python docs/make_rules_page.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_shows_what_the_example_draft_gives():
    readme = (ROOT / "README.md").read_text("utf-8")
    shown = re.findall(r"examples/draft\.md:(\d+):(\d+): (\w+): (.*)", readme)
    found = check_file(ROOT / "examples" / "draft.md")
    assert shown
    assert set(shown) <= {(str(each.line), str(each.column), each.severity, each.message) for each in found}
