import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lint_units.documents import read_text
from lint_units.errors import DocumentError
from tests.documents.reading import assert_sound, blocks, comments, corrected, source_of

SAMPLES = {
    "a.txt": "Début à 4\nmètres.\n\nTête\tUnité\nété\t9km\n",
    "a.md": "# Début\n\nà 4\nmètres.\n\n```\ncode\n```\n\n| é | b |\n|--|--|\n| 9km | *é* |\n",
    "a.html": "<p>Début à 4\nmètres.</p>\n<p>9km</p>\n",
    "a.xml": "<été>\n<p>Début à 4\nmètres.</p>\n<p>9km</p>\n</été>\n",
    "a.tex": "Début % é\nà 4\nmètres.\n\n9km\n",
    "a.adoc": "= Début\n\n----\ncode\n----\n\nà 4\nmètres, 9km\n",
    "a.rst": "Début\n=====\n\nà 4\nmètres, 9km\n",
    "a.csv": 'Début,"à 4\nmètres"\né,9km\n',
}
FORMS = {
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "nfd": lambda text: unicodedata.normalize("NFD", text),
    "nfd and crlf": lambda text: unicodedata.normalize("NFD", text).replace("\n", "\r\n"),
    "invisible": lambda text: text.replace("mè", "m\u200bè\u00ad").replace("Dé", "\ufeffD\u200dé"),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", SAMPLES)
def test_storage_changes_neither_the_text_nor_a_fix(name, form):
    source, stored = SAMPLES[name], FORMS[form]
    assert read_text(stored(source), name).text == read_text(source, name).text
    assert source_of(stored(source), name, "mètres") == stored("mètres")
    assert corrected(stored(source), name, "9||km", " ") == stored(source.replace("9km", "9 km"))


def test_a_composed_letter_is_replaced_whole():
    assert corrected("4 me\u0300tres", "a.txt", "4 |mètres|", "m") == "4 m"


def test_a_soft_hyphen_at_a_line_end_joins_the_word():
    assert blocks("4 kilo\u00ad\r\nmetres", "a.txt") == ["4 kilometres"]


def test_colour_codes_are_not_text():
    assert blocks("\x1b[1;31mLow\x1b[0m at 4 m", "a.txt") == ["Low at 4 m"]


def test_direction_marks_and_persian_joiners_stay():
    text = "\u200f۴ میلی\u200cمتر\u200e"
    assert blocks(text, "a.txt") == [text]


def test_control_characters_are_not_taken_for_structure():
    assert blocks("a\x1eb\x1ac\ud800", "a.txt") == ["a\ufffdb\ufffdc\ufffd"]


def test_comments_are_placed_in_the_source():
    assert comments("e\u0301\r\n\r\n<!-- lint-units: enable -->\r\n", "a.md") == ["lint-units: enable"]


FRAGMENTS = [
    *'\n\n\r\t  4m*_`$\\{}[]<>|^~&%#:-+=",;!é\u0301\u00ad\x1e',
    *("<sup>", "</sup>", "<i>", "</i>", "<td>", "<table>", "<del>", "&nbsp;", "<!--", "-->", "lint-units:"),
    *("\\text{", "\\frac", "\\emph{", "\\up"),
    *("\\begin{tabular}{c}", "\\\\", "|===\n", "+--+\n", "== ==\n", ".. math:: ", "!!! note\n", "|-|-|\n"),
]


@pytest.mark.parametrize("name", SAMPLES)
@settings(derandomize=True, max_examples=120, deadline=None, database=None)
@given(st.lists(st.sampled_from(FRAGMENTS), max_size=40).map("".join))
def test_any_markup_gives_a_sound_document_or_a_clear_error(name, source):
    try:
        document = read_text(source, name)
    except DocumentError as error:
        assert name == "a.xml", error
    else:
        assert_sound(document)
