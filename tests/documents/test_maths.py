import pytest

from lint_units.documents import read_text
from lint_units.errors import DocumentError
from tests.documents.reading import blocks, corrected, spanned, upright

everywhere = pytest.mark.parametrize("name", ["a.txt", "a.md", "a.html", "a.tex"])


@everywhere
@pytest.mark.parametrize(
    ("maths", "seen"),
    [
        (r"$42\,\mathrm{km}$", "42\u202fkm"),
        (r"$42~\text{km}$", "42\u00a0km"),
        (r"$1{,}5 \ 000 \text{ km}$", "1,5 000 km"),
        (r"$21 ^\circ \mathrm{C}$", "21°C"),
        (r"$21\,^{\circ}\mathrm{C}$", "21\u202f°C"),
        (r"$4 \mu m \pm 2 \Omega$", "4 µm ± 2 Ω"),
        (r"$2 \times 10^{-4} \approx x^2$", "2 × 10⁻⁴ ≈ x²"),
        (r"$\mathrm{N} \cdot \mathrm{m}$", "N · m"),
        (r"$7\;\mathrm{k H z}$", "7 kHz"),
        (r"$1^{1}\!/_{4} + (^1/2) + 10^3/2$", "1 1/4 + (1/2) + 10³/2"),
        (r"$V_{S1} = e^{x}$", "V_S1 = e¤"),
        (r"$2\frac{1}{2} + \frac{m/s}{kg \cdot K}$", "2 1/2 + (m/s)/(kg · K)"),
        (r"$\left( 4 \hspace{2mm} \unknown \right)$", "( 4 ¤ )"),
        (r"\(42\ \mathrm{m}\)", "42 m"),
    ],
)
def test_maths_reads_as_it_is_printed(name, maths, seen):
    assert blocks(f"So {maths} here.", name) == [f"So {seen} here."]
    assert len(spanned(f"So {maths} here.", name, "maths")) == 1


@pytest.mark.parametrize("name", ["a.txt", "a.md", "a.tex"])
def test_aligned_equations(name):
    source = "$$\n\\begin{aligned} a &= 4 \\\\\n b &= 5 \\end{aligned}\n$$"
    assert blocks(source, name) == ["a = 4\nb = 5"]


@pytest.mark.parametrize("name", ["a.txt", "a.md", "a.html"])
@pytest.mark.parametrize(
    "money",
    [
        "It costs $4 or $9 a day.",
        "From $4-$9, or US$7 and A$8.",
        "Une amende de 7 000 $, puis de 20$ par jour.",
        "Entre 5$/kg et 9$/kg.",
        "Pay $40 for each 9km (in $) now.",
    ],
)
def test_money_is_not_maths(name, money):
    assert blocks(money, name) == [money]


def test_escaped_brackets_are_not_maths():
    assert blocks(r"See \[4 m\] and \(a\).", "a.md") == ["See [4 m] and (a)."]


@everywhere
def test_only_bare_letters_are_italic(name):
    assert spanned(r"$4\,km + \mathrm{s} + \text{h} + {\rm t} + \mathit{kg}$", name, "italics") == [
        "km",
        "kg",
    ]


@everywhere
@pytest.mark.parametrize(
    ("source", "marked", "new", "result"),
    [
        (r"$42\mathrm{km}$", "42||km", "\u00a0", r"$42~\mathrm{km}$"),
        (r"$42\mathrm{km}$", "42||km", " ", r"$42\ \mathrm{km}$"),
        (r"$4200$", "4||200", "\u202f", r"$4\,200$"),
        (r"$10^{3}\mathrm{m}$", "³||m", "\u00a0", r"$10^{3}~\mathrm{m}$"),
        (r"$\mathbf{42}\mathrm{km}$", "42||km", "\u00a0", r"$\mathbf{42}~\mathrm{km}$"),
        (r"$4\,\mathrm{Km}$", "|K|m", "k", r"$4\,\mathrm{km}$"),
        (r"$\mathrm{N*m}$", "N|*|m", "·", r"$\mathrm{N\cdot{}m}$"),
        (r"$\mathrm{m/s/s}$", "m/s|/s|", "²", r"$\mathrm{m/s^{2}}$"),
        (r"$\mathrm{um}$", "|u|m", "µ", r"$\mathrm{{\mu}m}$"),
        (r"$21^{o}\mathrm{C}$", "21|ᵒ|C", "°", r"$21^{\circ}\mathrm{C}$"),
        (r"$21\,^\circ\mathrm{C}$", "21|\u202f|°", "", r"$21^\circ\mathrm{C}$"),
        (r"$9\,\mathrm{lb}$", "|9\u202flb|", "4\u00a0kg", r"$4\,\mathrm{kg}$"),
        (r"$.5$", "||.5", "0", r"$0.5$"),
    ],
)
def test_corrections_are_written_in_tex(name, source, marked, new, result):
    assert corrected(source, name, marked, new) == result


@pytest.mark.parametrize(("name", "space"), [("a.md", "\u00a0"), ("a.txt", "\u00a0"), ("a.tex", "~")])
def test_a_space_at_the_edge_of_maths_goes_outside(name, space):
    assert corrected("$42$km", name, "42||km", "\u00a0") == f"$42${space}km"


@everywhere
def test_a_symbol_is_set_upright(name):
    assert upright(r"$42\,km$", name, "km") == r"$42\,\mathrm{km}$"
    assert upright("$42 km$", name, "km") == r"$42\,\mathrm{km}$"


def test_nesting_is_limited():
    with pytest.raises(DocumentError, match="nested more than"):
        read_text("$x^" + "{" * 300 + "}" * 300 + "$", "a.txt")
