import pytest

from tests.documents.reading import blocks, comments, corrected, source_of, spanned, tables, upright


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        ("**4** *km* and `4km` [9 m](x/4km 'a 4km') ![4km](a.png) <http://x/4km>", ["4 km and ¤ 9 m ¤ ¤"]),
        ("4&nbsp;km &amp; 5&#176; & a\\*b", ["4\u00a0km & 5° & a*b"]),
        ("> 4\n> km\n\n- a\n  - b\n- [x] c", ["4\nkm", "a", "b", "c"]),
        ("a  \nb\\\nc<br>d", ["a\nb\nc\nd"]),
        ("```\n4km\n```\n\n    4km\n\n[a]: x/4km", []),
        ("---\ntop: 4mm\n---\nText", ["Text"]),
        ("+++\ntop = '4mm'\n+++\nText", ["Text"]),
        ("Text\n\n---\nnote: 4km\n\n---", ["Text", "note: 4km"]),
        ("4 m[^1]\n\n[^1]: 9 m", ["4 m¤", "9 m"]),
        ("m<sup>2</sup> m^3^ s<sup>-1</sup> 4<sup>th</sup> V<sub>1</sub> V~2~", ["m² m³ s⁻¹ 4¤ V_1 V_2"]),
        ("~~4km~~ <del>4km</del><code>4km</code> ~4 m to ~9 m", ["¤ ~4 m to ~9 m"]),
        ("![a](b){ width=4mm } {{ x(4km) }} {: .4km }", ["¤ ¤ {: .4km }"]),
        ("<div title='4km'>\n9 m ![4km](a.png){ width=4mm }\n</div>\n\nText", ["9 m ¤¤", "Text"]),
        ("<!--\n\n4km\n\n-->\n<script>\n4km\n</script>\n\nText", ["Text"]),
        ("<div hidden>\n\n4km\n\n</div>\n\nText", ["Text"]),
        ("A stray <code> tag\n\nText", ["A stray ¤", "Text"]),
        ("::: {.box width=4mm}\nText\n:::", ["Text"]),
        ("«_4 m_» et 长**4**米 ?", ["«4 m» et 长4米 ?"]),
        ("`$a` 4 m `$b` and $a_1 * b_2 * c$", ["¤ 4 m ¤ and a_1 * b_2 * c"]),
    ],
)
def test_what_is_prose(source, seen):
    assert blocks(source, "a.md") == seen


@pytest.mark.parametrize("head", ["!!! note", "??? tip", "???+ danger inline end"])
def test_admonitions_are_prose_and_their_code_is_not(head):
    code = "    ```\n    a\n\n    4km\n    ```"
    source = f'{head} "At 4 m"\n    One.\n\n{code}\n\n    !!! tip\n        Two.\n\nEnd.'
    assert blocks(source, "a.md") == ['"At 4 m"', "One.", "Two.", "End."]


def test_a_line_of_tabs_above_a_table_is_empty():
    assert tables("a\n\n\t\nb\tc\nd\te", "a.md") == [[["b", "c"], ["d", "e"]]]


def test_a_paragraph_tag_does_not_swallow_a_tab_separated_table():
    assert tables("<p>a</p>\tb\nc\td\ne\tf", "a.md")[-1][-2:] == [["c", "d"], ["e", "f"]]


def test_content_tabs():
    assert blocks('=== "Day"\n\n    At 4 m.\n', "a.md")[-1] == "At 4 m."


def test_headings_italics_and_tables():
    source = "# One *m*\n\nTwo\n---\n\n| a | b |\n|---|---|\n| <i>4</i> | |\n| x \\| y | $5 |\n"
    assert spanned(source, "a.md", "headings") == ["One m", "Two"]
    assert spanned(source, "a.md", "italics") == ["m", "4"]
    assert tables(source, "a.md") == [[["a", "b"], ["4", ""], ["x | y", "$5"]]]


def test_an_html_table_that_blank_lines_interrupt():
    assert tables("<table><tr><td>\n\n*a*\n\n</td><td>b</td></tr></table>", "a.md") == [[["a", "b"]]]


def test_positions_after_wide_characters():
    assert source_of("é 😀 长 **4**&nbsp;kms.", "a.md", "4\u00a0kms") == "4**&nbsp;kms"


def test_comments_in_code_do_not_count():
    source = "a <!-- lint-units: disable -->\n\n`<!-- lint-units: x -->`\n\n[//]: # (lint-units: enable)\n"
    assert comments(source, "a.md") == ["lint-units: disable", "lint-units: enable"]


@pytest.mark.parametrize(
    ("source", "result"),
    [
        ("**42**km", "**42**\u00a0km"),
        ("***42***km", "***42***\u00a0km"),
        ("42**km**", "42\u00a0**km**"),
        ("[42](a)km", "[42](a)\u00a0km"),
        ("<b>42</b><i>km</i>", "<b>42</b>\u00a0<i>km</i>"),
        ("_42km_", "_42\u00a0km_"),
    ],
)
def test_a_space_goes_outside_markup(source, result):
    assert corrected(source, "a.md", "42||km", "\u00a0") == result


def test_a_leading_zero_goes_inside_markup():
    assert corrected("(**.5** m)", "a.md", "(||.5", "0") == "(**0.5** m)"


def test_a_correction_cannot_become_markup():
    assert corrected("a x b x c", "a.md", "a |x b x| c", "*b*") == "a \\*b\\* c"


@pytest.mark.parametrize(
    ("source", "result"),
    [
        ("4 *km*.", "4 km."),
        ("4 <em>km</em>", "4 km"),
        ("4 ***km***", "4 **km**"),
        ("4 _km at most_", "4 km _at most_"),
        ("*in km* 4", "*in* km 4"),
        ("4 *km **a** b*", None),
    ],
)
def test_setting_a_symbol_upright(source, result):
    assert upright(source, "a.md", "km") == result


@pytest.mark.parametrize(
    "table",
    [
        "+------+---+\n| 4km  | a |\n+------+---+\n",
        "  a     b\n  ----- ---\n  4km   a\n",
        "----------\na     b\n----- ----\nc     d\n\n4km   a\n----------\n",
    ],
)
def test_no_correction_pushes_a_pandoc_table_out_of_line(table):
    assert corrected(table, "a.md", "4||km", " ") is None
    assert corrected(table, "a.md", "4|k|m", "c") == table.replace("4km", "4cm")
    assert corrected(table + "\n9km  a", "a.md", "9||km", " ") == table + "\n9 km  a"
