import pytest

from tests.documents.reading import blocks, comments, corrected, spanned, tables, upright


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        (":top: 4mm \\\n  4mm\n\n4{nbsp}km at 9{deg} {top}", ["4\u00a0km at 9° ¤"]),
        ("*4* **k**m^2^ V~1~ `4km` +4km+ a_b_c 2*3*4 N++*++m", ["4 km² V_1 ¤ ¤ a_b_c 2*3*4 N*m"]),
        ("https://x/4km[9 m] https://x/4km image:a.png[4km] <<s4km,a>> <<s4km>>[[t4km]]", ["9 m ¤ ¤ a ¤"]),
        ("4 [.line-through]#ft#[.unit]#m# +\nfootnote:[At 9 m.]", ["4 m", "At 9 m."]),
        ("----\n4km\n\n-----\n----\n....\n4km\n....\n////\n4km\n////\n```c\n4km\n```\na", ["a"]),
        ("[source]\n4km\n\n  4km\n\nimage::a.png[width=4mm]\ninclude::4km.adoc[]\n[quote]\na", ["a"]),
        ("====\na\n====\n\n* b\nc\n** d\n. e\nf:: g", ["a", "b\nc", "d", "e", "f", "g"]),
        ("latexmath:[4\\,\\mathrm{m}] stem:[4km]\n\n[latexmath]\n++++\n9\\ m\n++++", ["4\u202fm ¤", "9 m"]),
    ],
)
def test_what_is_prose(source, seen):
    assert blocks(source, "a.adoc") == seen


def test_headings_italics_and_comments():
    source = "== One\n\n.Two\n// lint-units: enable\n4 _km_ __m__"
    assert spanned(source, "a.adoc", "headings") == ["One", "Two"]
    assert spanned(source, "a.adoc", "italics") == ["km", "m"]
    assert comments(source, "a.adoc") == ["lint-units: enable"]


def test_tables_take_their_width_from_the_first_line_or_the_attribute():
    assert tables("|===\n|a |b\n\n|4 m\n|x \\| y\n2+|c\n|===", "a.adoc") == [
        [["a", "b"], ["4 m", "x | y"], ["c", ""]]
    ]
    source = '[cols="2*"]\n|===\n.2+|a\na|* b\n|c\n|==='
    assert tables(source, "a.adoc") == [[["a", "b"], ["", "c"]]]


def test_corrections():
    assert corrected("**4**km", "a.adoc", "4||km", "\u00a0") == "**4**\u00a0km"
    assert corrected("4{nbsp}°C", "a.adoc", "4|\u00a0|°", "") == "4°C"
    assert corrected("a b", "a.adoc", "a| |b", "*") is None
    assert upright("4 _km_", "a.adoc", "km") == "4 km"


def test_a_comment_line_does_not_end_a_paragraph():
    source = "Lift 20\n// 4km\n// lint-units: enable\nkg.\n// last\n\nNext\n// end"
    assert blocks(source, "a.adoc") == ["Lift 20\nkg.", "Next"]
    assert comments(source, "a.adoc") == ["lint-units: enable"]
