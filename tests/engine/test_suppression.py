import pytest

BOTH = "5 knts, 9 mtr"


def left(house, text, *arguments, name="a.md"):
    house.write(name, text.replace("[[", "<!-- lint-units: ").replace("]]", " -->").replace("@", BOTH))
    return " ".join(
        f"{line}:{rule}" for line, rule in house.findings(name, *arguments, fields=("line", "rule"))
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[[disable-next-line knts]]\n@\n@", "2:mtr 3:knts 3:mtr"),
        ("[[disable-next-line knts]]\r@\r@", "2:mtr 3:knts 3:mtr"),
        ("[[disable-next-line]]\r\n\r\n@\r\n@", "4:knts 4:mtr"),
        ("[[disable-next-line knts]]\n[[disable-next-line mtr]]\n@", ""),
        ("[[disable-next-line knts]]\n@ [[disable-line mtr]]\n@", "3:knts 3:mtr"),
        ("<!--\nlint-units: disable-next-line knts\n-->\n@", "4:mtr"),
        ("@ [[disable-line knts, mtr]]\n@", "2:knts 2:mtr"),
        ("@ [[disable-line House2 (as the maker writes it)]]", "1:knts"),
        ("@ [[disable-line mtr - quoted]]", "1:knts"),
        ("At 5\nknts [[disable-line]]", ""),
        ("@\n\n[[disable]]\n@\n\n[[enable mtr]]\n@\n\n[[enable]]\n@", "1:knts 1:mtr 7:mtr 10:knts 10:mtr"),
        ("A [[disable]]@[[enable]] and 7 mtr", "1:mtr"),
        ("@\n\n[[disable-file knts]]\n[[enable]]\n@", "1:mtr 5:mtr"),
        ("`[[disable-file]]` @", "1:knts 1:mtr"),
        ("<!-- checked with lint-units: all well -->\n@", "2:knts 2:mtr"),
        ("@\n[[disable-next-line]]", "1:knts 1:mtr"),
    ],
)
def test_scopes(house, text, expected):
    assert left(house, text) == expected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "# lint-units: disable-next-line knts\n@"),
        ("a.tex", "% lint-units: disable-next-line knts\n@"),
        ("a.adoc", "// lint-units: disable-next-line knts\n@"),
        ("a.html", "[[disable-next-line knts]]\n<p>@</p>"),
        ("a.xml", "<a>[[disable-next-line knts]]\n<p>@</p></a>"),
    ],
)
def test_each_format_uses_its_own_comments(house, name, text):
    assert left(house, text, name=name) == "2:mtr"


def test_unknown_words_are_reported_whatever_is_selected(house):
    text = "[[disable-nextline]]\n[[disable-next-line knst mtr]]\n@"
    assert left(house, text, "--ignore", "invalid-suppression").split() == [
        "1:invalid-suppression",
        "2:invalid-suppression",
        "3:knts",
    ]
    assert house.findings("a.md", "--select", "mtr", fields=["message"]) == [
        "unknown instruction 'disable-nextline'; did you mean 'disable-next-line'?",
        "unknown rule 'knst'; did you mean 'knts'?",
    ]


def test_unused_comments_are_reported_on_request(house):
    text = "[[disable-next-line knts, mtr]]\n5 knts\n\n[[disable]]\nFine.\n\n[[enable]]"
    assert left(house, text) == ""
    assert house.findings("a.md", "--report-unused-suppressions", fields=("line", "message")) == [
        (1, "there is no mtr finding for this comment to suppress"),
        (4, "there is no finding for this comment to suppress"),
    ]


def test_a_comment_is_not_unused_just_because_this_run_skips_its_rule(house):
    assert left(house, "9 mtr [[disable-line mtr]]", "--report-unused-suppressions", "--ignore", "mtr") == ""


def test_suppressed_findings_are_not_fixed(house):
    assert left(house, "5 knts [[disable-line]]\n6 knts", "--fix") == ""
    assert house.read("a.md") == "5 knts <!-- lint-units: disable-line -->\n6 kt"


@pytest.mark.parametrize(
    "guarded",
    [
        "[[disable-next-line knst]]\n5 knts",
        "5 knts [[disable-line knst]]",
        "[[disable-nextline knts]]\n5 knts",
        "[[ignore]]\n5 knts",
        "[[disable knst]]\nA\n\n5 knts\n\n[[enable knst]]",
        "[[disabel]]\nA\n\n5 knts\n\n[[enable]]",
    ],
)
def test_nothing_is_fixed_where_a_misspelt_comment_may_apply(house, guarded):
    assert ":knts" in left(house, f"4 knts\n\n{guarded}\n\n6 knts", "--fix", "--unsafe-fixes")
    text = house.read("a.md")
    assert (text[:4], "5 knts" in text, text[-4:]) == ("4 kt", True, "6 kt")


@pytest.mark.parametrize("name", ["a.md", "a.txt"])
@pytest.mark.parametrize("start", ["lint-units disable", "Lint-units: disable", "Lint-Units : Disable"])
def test_a_capital_or_a_missing_colon_is_forgiven(house, name, start):
    assert left(house, f"<!-- {start}-next-line knts -->\n@", name=name) == "2:mtr"


def test_prose_about_the_tool_is_no_comment(house):
    assert left(house, "Lint-units: a tool.\nlint-units disables nothing\n@", name="a.txt") == "3:knts 3:mtr"
