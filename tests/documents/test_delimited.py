import pytest

from tests.documents.reading import blocks, comments, corrected, source_of, tables


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.csv", 'item,size\nspan,"4,5 m"\n'),
        ("a.csv", 'item, size\r\nspan , "4,5 m"'),
        ("a.csv", "item;size\nspan;4,5 m\n"),
        ("a.csv", "sep=|\nitem|size\nspan|4,5 m\n"),
        ("a.csv", "Sizes, in brief;\n;\nitem;size\n\nspan;4,5 m\n"),
        ("a.csv", "item\tsize\nspan\t4,5 m\n"),
        ("a.tsv", "item\tsize\nspan\t4,5 m\n"),
    ],
)
def test_the_same_table_as_spreadsheets_save_it(name, source):
    assert tables(source, name) == [[["item", "size"], ["span", "4,5 m"]]]


def test_the_head_may_come_after_names_and_values():
    assert tables("Made by,us\n\nitem,m,ft\nmast,3,10\n", "a.csv") == [
        [["item", "m", "ft"], ["mast", "3", "10"]]
    ]
    assert tables(",m,ft\nmast,3,10\n", "a.csv") == [[["", "m", "ft"], ["mast", "3", "10"]]]


def test_cells_do_not_run_together():
    assert blocks("4,300,m\n", "a.csv") == ["4", "300", "m"]


def test_quotation_marks():
    source = 'a,"say ""4 m""\nnow",5" pipe,"open\n'
    assert blocks(source, "a.csv") == ["a", 'say "4 m"\nnow', '5" pipe', '"open']
    assert source_of(source, "a.csv", '"4 m"') == '""4 m""'


def test_a_correction_cannot_split_a_cell():
    assert corrected("a,4.5 m\n", "a.csv", "4|.|5", ",") is None
    assert corrected('a,"4.5 m"\n', "a.csv", "4|.|5", ",") == 'a,"4,5 m"\n'
    assert corrected('a,"4 in"\n', "a.csv", "4| in|", '"') == 'a,"4"""\n'


def test_a_suppression_ends_before_empty_cells():
    assert comments("# lint-units: disable a,b,,\nx,y,z\n", "a.csv") == ["lint-units: disable a,b"]
