import pytest

from lint_units.documents import read_text
from lint_units.errors import DocumentError
from tests.documents.reading import blocks, comments, corrected, source_of, spanned, tables


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        ("<r><Line k='4km'>At <Value>4</Value> km.</Line></r>", ["At 4 km."]),
        ("<r><Line><Value>4</Value> <Unit>km</Unit></Line></r>", ["4 km"]),
        ("<r>\n  <size>4</size>\n  <unit>km</unit>\n</r>", ["4", "km"]),
        ("<r><a>4</a><b>km</b></r>", ["4", "km"]),
        ("<r>Limits:<set><v>4</v><v>m</v></set></r>", ["Limits:", "4", "m"]),
        ("<r>4<Ref to='x'/>m<?page 4km?> <![CDATA[< 9 m]]></r>", ["4¤m < 9 m"]),
        ("<r>4&nbsp;km &#176; &lt; &unknown; &notin2;</r>", ["4\u00a0km ° < ¤ ¤"]),
        ("<!DOCTYPE r [<!ENTITY é 'k&m;'><!ENTITY m 'm'><!-- ]> -->]><r>4 &é;</r>", ["4 km"]),
        (
            "\n<?xml version='1.0'?><html><head><style>4mm</style></head><body>4 <s>x</s>m</body></html>",
            ["4 m"],
        ),
    ],
)
def test_unknown_vocabularies(source, seen):
    assert blocks(source, "a.xml") == seen


def test_eaip():
    source = """<e:ENR xmlns:e="e" xmlns:x="x"><e:Title>Limits</e:Title><x:table><x:tr>
        <x:td colspan = "2"><e:SD>40</e:SD> <e:Deleted>FT</e:Deleted><e:Inserted>M</e:Inserted></x:td>
        <x:td>a<x:br/>b</x:td></x:tr><x:tr Updated="Deleted"><x:td>4km</x:td></x:tr></x:table></e:ENR>"""
    assert tables(source, "a.xml") == [[["40 M", "", "a\nb"]]]
    assert spanned(source, "a.xml", "headings") == ["Limits"]


def test_ecfr():
    source = """<DIV8><HEAD>Load</HEAD><P>4 <E T="03">m</E><E T="51">2</E> at V<E T="52">1</E><PRTPAGE P="4"/>
        </P><GPOTABLE><BOXHD><CHED>a</CHED></BOXHD><ROW><ENT>ft<SU>3</SU></ENT></ROW></GPOTABLE></DIV8>"""
    assert blocks(source, "a.xml") == ["Load", "4 m² at V_1", "a", "ft³"]
    assert spanned(source, "a.xml", "italics") == ["m"]
    assert tables(source, "a.xml") == [[["a"], ["ft³"]]]


def test_a_fraction_stays_apart_from_its_whole_number():
    assert blocks("<P>1<FR>1/2</FR> m</P>", "a.xml") == ["1 1/2 m"]


def test_docbook_emphasis_is_italic_unless_its_role_says_otherwise():
    source = '<para><emphasis role="strong">4</emphasis> <emphasis>km</emphasis></para>'
    assert spanned(source, "a.xml", "italics") == ["km"]


def test_formex_groups_its_numbers_in_print():
    source = '<NP><NO.P>4</NO.P><TXT><FT TYPE="NUMBER">8618</FT> m<HT TYPE="SUP">2</HT></TXT></NP>'
    assert blocks(source, "a.xml") == ["4", "8\u202f618 m²"]


def test_dita():
    source = """<topic><body><p>4 <ph>km</ph><draft-comment>4km</draft-comment> <codeph>4km</codeph></p>
        <codeblock>4km</codeblock><table><tgroup><row><entry namest="c1" nameend="c2">a</entry>
        <entry morerows="1">b</entry></row></tgroup></table></body></topic>"""
    assert blocks(source, "a.dita") == ["4 km ¤", "a", "b"]
    assert tables(source, "a.dita") == [[["a", "", "b"]]]


def test_positions_comments_and_corrections():
    source = "<!-- lint-units: disable --><r>é😀 <E>4</E>km &amp; 9<!-- lint-units: enable --></r>"
    assert source_of(source, "a.xml", "km &") == "km &amp;"
    assert comments(source, "a.xml") == ["lint-units: disable", "lint-units: enable"]
    assert corrected(source, "a.xml", "4||km", "\u00a0") == source.replace("</E>", "</E>\u00a0")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("<r>\n<p>4 m", "ends too early at line 2"),
        ("\n<r><p></r>", "mismatched tag at line 2"),
        ("<r>" * 2000 + "</r>" * 2000, "nested more than"),
        ("<!DOCTYPE r [<!ENTITY a '&a;'>]><r>&a;</r>", "refer to themselves"),
    ],
    ids=["truncated", "crossed", "deep", "circular"],
)
def test_a_broken_file_is_one_error(source, message):
    with pytest.raises(DocumentError, match=message):
        read_text(source, "a.xml")


def test_entity_expansion_is_limited():
    entities = "".join(f"<!ENTITY e{level + 1} '{f'&e{level};' * 10}'>" for level in range(10))
    with pytest.raises(DocumentError, match="entities expand"):
        read_text(f"<!DOCTYPE r [<!ENTITY e0 'abc'>{entities}]><r>&e10;</r>", "a.xml")


def test_nothing_outside_the_file_is_loaded(tmp_path):
    (tmp_path / "part.txt").write_text("outside")
    (tmp_path / "r.dtd").write_text("<!ENTITY b 'outside'>")
    doctype = (
        f"<!DOCTYPE r SYSTEM '{tmp_path.as_uri()}/r.dtd' [<!ENTITY a SYSTEM '{tmp_path.as_uri()}/part.txt'>]>"
    )
    assert blocks(doctype + "<r>&a; &b;</r>", "a.xml") == ["¤ ¤"]
