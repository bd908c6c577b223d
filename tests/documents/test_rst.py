import pytest

from lint_units import fix_text
from tests.documents.reading import blocks, comments, corrected, spanned, tables, upright

GRID = """\
+--------+-----+
| a      | b   |
+========+=====+
| 4km    | 9kms|
| or so  |     |
+--------+-----+
| across both  |
+--------------+
"""
SIMPLE = """\
=====  ===
a      b
=====  ===
4km    9km long
       more
=====  ===
"""


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        ("**4** m\\ :sup:`2` V\\ :sub:`1` ``4km`` :ref:`4km` `4km` 2*3*4", ["4 m² V_1 ¤ ¤ ¤ 2*3*4"]),
        ("`9 m <http://x/4km>`_ [1]_ |logo| :math:`4\\,\\mathrm{m}`", ["9 m ¤ ¤ 4\u202fm"]),
        (".. |_| unicode:: 0xA0\n   :trim:\n\n4 |_| m, 9\\ |deg|", ["4\u00a0m, 9°"]),
        ("Like so::\n\n    4km\n\n    4km\n\na\n\n>>> 4km\n4km", ["Like so:", "a"]),
        (".. code-block:: c\n\n   4km\n\n.. 4km\n   4km\n\n.. _t: x/4km\n\na", ["a"]),
        (".. figure:: 4km.png\n   :width: 4mm\n\n   a\n\n.. note:: b\n   c\n\n.. [1] d", ["a", "b\nc", "d"]),
        ("- a\n  b\n- c\n\n#. d\n\nterm\n   e\n\n:Span: 4 m", ["a\nb", "c", "d", "term", "e", "4 m"]),
        (".. math::\n   :label: 4km\n\n   4\\ \\mathrm{m}\n", ["4 m"]),
    ],
)
def test_what_is_prose(source, seen):
    assert blocks(source, "a.rst") == seen


def test_headings_italics_and_comments():
    source = "=====\n One\n=====\n\nTwo\n---\n\n.. lint-units: enable\n\n4 *km*\n\n-----\n"
    assert spanned(source, "a.rst", "headings") == ["One", "Two"]
    assert spanned(source, "a.rst", "italics") == ["km"]
    assert comments(source, "a.rst") == ["lint-units: enable"]


def test_tables():
    assert tables(GRID, "a.rst") == [[["a", "b"], ["4km\nor so", "9kms"], ["across both", ""]]]
    assert tables(SIMPLE, "a.rst") == [[["a", "b"], ["4km", "9km long\nmore"]]]
    listed = ".. list-table::\n   :widths: 4 9\n\n   * - a\n     - b\n   * - 4 m\n     -\n\nAfter"
    assert tables(listed, "a.rst") == [[["a", "b"], ["4 m", ""]]]


def test_a_correction_keeps_columns_aligned_or_is_not_made():
    assert corrected(GRID, "a.rst", "4||km", " ") == GRID.replace("4km ", "4 km")
    assert corrected(GRID, "a.rst", "9km|s|", "") == GRID.replace("9kms", "9km ")
    assert corrected(GRID, "a.rst", "9||km", " ") is None
    assert corrected(SIMPLE, "a.rst", "4||km", " ") == SIMPLE.replace("4km ", "4 km")
    assert corrected(SIMPLE, "a.rst", "9||km", " ") == SIMPLE.replace("9km", "9 km")


def test_several_edits_in_one_cell_never_break_a_grid():
    table = "+--------------+---+\n| 7654321 m    | a |\n+--------------+---+\n"
    assert {len(line) for line in fix_text(table, filename="a.rst").splitlines()} == {20}


def test_a_longer_title_gets_longer_lines():
    assert corrected("======\nAt 4km\n======\n", "a.rst", "4||km", " ") == "=======\nAt 4 km\n=======\n"
    assert corrected("At 4km\n" + "=" * 40, "a.rst", "4||km", " ") == "At 4 km\n" + "=" * 40


def test_inline_markup_keeps_its_boundaries():
    assert corrected("**21** °C", "a.rst", "21| |°", "") == "**21**\\ °C"
    assert corrected("**4**\\ km", "a.rst", "4||km", "\u00a0") == "**4**\u00a0\\ km"
    assert upright("4 *km*", "a.rst", "km") == "4 km"


def test_a_footnote_may_start_on_the_next_line():
    assert blocks(".. [1]\n   Not above\n   30 kg.\n\n   More.\n\n.. [2]\nEnd", "a.rst") == [
        "Not above\n30 kg.",
        "More.",
        "End",
    ]


def test_a_list_item_may_start_with_a_comment_or_directive():
    source = "- .. lint-units: disable\n     4km\n\n  a\n- .. note:: b\n- .. image:: 4km.png\n- ... c"
    assert blocks(source, "a.rst") == ["a", "b", "... c"]
    assert comments(source, "a.rst") == ["lint-units: disable\n     4km"]
