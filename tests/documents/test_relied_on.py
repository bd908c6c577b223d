"""Fixes that are right for a reader, but would break a link or a program."""

import pytest

from lint_units import check_text, fix_text


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.md", "# Limit 5km\n\nSee [it](#limit-5km)."),
        ("a.md", "Limit 5km\n===\n\n[it]: #limit-5km-1"),
        ("a.md", "# 2. `Top` limit 5km\n\n<a href='a.md#top-limit-5km'>it</a>"),
        ("a.md", "# Portée 5km\n\nSee [it](#port%C3%A9e-5km)."),
        ("a.md", "# Limit 5km\n\nSee [Limit 5km]."),
        ("a.adoc", "== Limit 5km\n\nSee <<Limit 5km>>."),
        ("a.adoc", "== Limit 5km\n\nSee xref:_limit_5km[it]."),
        ("a.adoc", "== Limit 5 Km\n\nSee <<Limit 5 Km,it>>."),
        ("a.rst", "Limit 5km\n=========\n\nSee `Limit 5km`_."),
        ("a.rst", "Limit 5km\n=========\n\nSee `it <limit 5km_>`_."),
        ("a.rst", "Limit 5km\n=========\n\nSee :ref:`a:Limit 5km`."),
        ("a.rst", "See `Limit 5km`_.\n\n.. _Limit 5km: other.html"),
        ("a.csv", 'item,mass (kg)\nload,"1,250.5"\n'),
        ("a.tsv", "item\tmass (kg)\nload\t-1,250.5\n"),
        ("a.py", 'LIMIT = "5km"'),
        ("a.YAML", "limit: 5km"),
        ("lib/pom.xml", "<limit>5km</limit>"),
    ],
)
def test_the_fix_is_only_a_suggestion(name, source):
    assert fix_text(source, filename=name) == source
    assert {finding.fix.safe for finding in check_text(source, filename=name)} == {False}


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.md", "# Limit 5km\n\nSee [9km](#other) and [at 7km]."),
        ("a.md", "# Limit 5 Km\n\nSee [it](#limit-5-km)."),
        ("a.md", "# Limit 5km {#limit-5km}\n\nSee [it](#limit-5km)."),
        ("a.adoc", "[[limit-5km]]\n== Limit 5km\n\nSee <<limit-5km>>."),
        ("a.rst", "Limit 5km\n=========\n\nSee `9km <other.html>`_."),
        ("a.csv", 'item,mass\nload,"1,250.5 kg"\n'),
        ("NOTES", "Limit 5km"),
    ],
)
def test_the_fix_stays_safe(name, source):
    assert {finding.fix.safe for finding in check_text(source, filename=name)} == {True}


def test_a_folder_search_skips_build_files(house):
    for name in ("pom.xml", "AndroidManifest.xml", "requirements.txt", "manual.xml"):
        house.write(name, "<a>5 knts</a>")
    assert house.findings(".", fields=["path"]) == ["manual.xml"]
