import pytest

from lint_units.documents import read_text
from lint_units.errors import DocumentError
from tests.documents.reading import blocks, comments, corrected, source_of, spanned, tables, upright


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        ("<p title='a>4km'>  4 \t <b> km</b> <p>a<br> b<li>c", ["4 km", "a\nb", "c"]),
        ("4&nbsp;km&shy; &deg;&#x43;&#30; a < b &c", ["4\u00a0km °C a < b &c"]),
        ("<script>'<p>4km'</script><style>p{top:4mm}</style><pre>4km</pre><!-- 4km -->a", ["a"]),
        ("a <code>4km</code> <img alt=4km> <svg><text>4km</text></svg>", ["a ¤ ¤ ¤"]),
        ('<span>4</span><span style="DISPLAY : none">x<span>y</span>z</span> <span>m</span>', ["4 m"]),
        ('4<span class="sdParams">x</span> <del>ft</del><ins>m</ins><p hidden>x', ["4 m"]),
        ('<table><tr class="AmdtDeletedAIRAC"><td>4km<tr><td>a</table>', ["a"]),
        ('m<sup>2</sup> m<span class="superscript">3</span> 4<sup>o</sup>C', ["m² m³ 4ᵒC"]),
        ("m<sup><a href=#n>2</a></sup> m<a href=#n><sup>2</sup></a>", ["m¤ m¤"]),
        ("<style>.c2{vertical-align:super}</style>m<span class='c1 c2'>2</span>", ["m²"]),
        (r"\[\begin{aligned} a &amp;&lt; 4\,m \end{aligned}\] &amp;", ["a < 4\u202fm &"]),
        ("1<sup>1</sup>/<sub>2</sub> m<sup>2</sup>/<sub>s</sub>", ["1 1/2 m²/s"]),
        ("<head><title>T</title><body>a</i></div>b", ["T", "a", "b"]),
    ],
)
def test_what_is_prose(source, seen):
    assert blocks(source, "a.html") == seen


def test_cells_line_up_under_spans_and_without_end_tags():
    source = "<table><tr><th rowspan=2>a<th colspan=2>b<tr><td>c<td>d<tr><td>e<td><td>f</table>"
    assert tables(source, "a.html") == [[["a", "b", ""], ["", "c", "d"], ["e", "", "f"]]]


def test_headings_italics_comments_and_positions():
    source = (
        "<h2>A <em>b</em></h2><!-- lint-units: enable -->é 4<span style='font-style:italic'>&#109;</span>"
    )
    assert spanned(source, "a.html", "headings") == ["A b"]
    assert spanned(source, "a.html", "italics") == ["b", "m"]
    assert comments(source, "a.html") == ["lint-units: enable"]
    assert source_of(source, "a.html", "m") == "&#109;"


@pytest.mark.parametrize(
    ("source", "marked", "new", "result"),
    [
        ("<b><u>4</u></b><b>m</b>", "4||m", "\u00a0", "<b><u>4</u></b>\u00a0<b>m</b>"),
        ("10<sup>3</sup>m", "³||m", " ", "10<sup>3</sup> m"),
        ("4<sup>o</sup>C", "4|ᵒ|C", "°", "4°C"),
        ("4&nbsp;&deg;C", "4|\u00a0|°", "", "4&deg;C"),
        ("<b>9</b>\nlb", "|9\nlb|", "4 kg", "<b>4 kg</b>"),
        ("a b", "a| |b", "<&", "a&lt;&amp;b"),
        ("4<br>°C", "4|\n|°", "", None),
        ("<html>4m", "4||m", "\u00a0", "<html>4&#160;m"),
        ("<html><meta charset=utf-8>4m", "4||m", "\u00a0", "<html><meta charset=utf-8>4\u00a0m"),
        ("<meta charset=latin1>4000", "4||000", "\u202f", "<meta charset=latin1>4&#8239;000"),
    ],
)
def test_corrections_leave_the_markup_valid(source, marked, new, result):
    assert corrected(source, "a.html", marked, new) == result


def test_setting_a_symbol_upright():
    assert upright("4 <i class=u>km</i>", "a.html", "km") == "4 km"
    assert upright("<p>4 <i>km<p>", "a.html", "km") is None


def test_nesting_is_limited_but_missing_end_tags_do_not_count():
    assert len(blocks("<p><font>a" * 3000, "a.html")) == 3000
    with pytest.raises(DocumentError, match="nested more than"):
        read_text("<div>" * 3000, "a.html")
