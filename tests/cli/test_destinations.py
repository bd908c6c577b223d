import pytest

from lint_units.reports import FORMATS

KINDS = [*(f"--format={name}" for name in FORMATS), "--statistics", "--diff"]


def test_output_goes_to_a_file_that_the_next_run_does_not_check(house):
    house.write("a.txt", "Скорость 5 knts")
    for _ in range(2):
        run = house.run(".", "--output", "out/report.txt", encoding="ascii")
        assert (run.status, run.out) == (1, "")
        assert "1 finding (1 warning); 1 file checked" in run.err
    assert "Скорость 5 knts" in house.read("out/report.txt")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("text", "status"), [("5 knts\n" * 90, 1), ("Fine.", 0), ("\0\0\1" * 9, 2)], ids=range(3)
)
def test_each_kind_of_report_may_be_replaced(house, kind, text, status):
    house.write("a.txt", text)
    assert house.run(".", kind, "--output", "b.html").status == status
    house.write("a.txt", "9 mtr")
    assert house.run("a.txt", "b.html", "--output", "b.html").status == 1
    assert house.read("b.html").startswith("a.txt:1:1")


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ("a.md --output ./a.md", "is an input"),
        (". --output b.md", "not a lint-units report"),
        ("--output b.md a.md", "not a lint-units report"),
        ("a.md b.md --output b.md", "not a lint-units report"),
        ("a.md --output package.json", "not a lint-units report"),
        ("a.md --output lint-units.toml", "for settings"),
        ("a.md --output new.docx", "use --review"),
        ("a.md --output new.PDF", "use --review"),
        ("a.md --output house", "cannot be written"),
        ("a.md --output b.md/report.txt", "cannot be written"),
        ("a.md --write-baseline b.md/base.json", "cannot be written"),
    ],
)
def test_a_wrong_destination_stops_the_run_before_any_fix(house, arguments, error):
    house.write("a.md", "5 knts")
    house.write("b.md", "The tool then says:\n\nNo findings; 1 file checked.\n")
    house.write("package.json", '{"version": 1, "name": "x"}')

    def files():
        return {path: path.read_bytes() for path in house.root.rglob("*") if path.is_file()}

    before = files()
    run = house.run(*arguments.split(), "--fix")
    assert (run.status, error in run.err, files()) == (2, True, before)


@pytest.mark.parametrize(
    ("format_name", "name"), [("html", "r.html"), ("text", "r.txt"), ("concise", "r.txt")]
)
def test_an_earlier_report_is_not_checked_or_fixed(house, format_name, name):
    house.write("a.md", "5 knts")
    house.run(".", "--format", format_name, "--output", name)
    report = house.read(name)
    assert house.run(".", "--fix").out == "Fixed 1 finding.\nNo findings left; 1 file checked.\n"
    assert house.read(name) == report
