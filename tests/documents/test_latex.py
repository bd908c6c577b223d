import pytest

from tests.documents.reading import blocks, comments, corrected, spanned, tables, upright


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        (
            "4~km, 9\\,m % 4km }\n  and 5\\%\n\nNext\\\\[4mm] line",
            ["4\u00a0km, 9\u202fm and 5%", "Next\nline"],
        ),
        (r"\usepackage[top=4mm]{a}\title{T} 4km \begin{document}a\end{document}4km", ["T", "a"]),
        (r"a\vspace*{4mm}\setlength{\x}{4mm}\vskip 4mm plus 1cm\parindent=4mm\rule{4mm}{1mm}", ["a¤"]),
        (r"\newcommand{\x}[1][4mm]{4km}\def\y#1{4km}\iffalse 4km\fi a", ["a"]),
        (
            r"\includegraphics[width=4cm]{4km} \ref{4km} \verb|4km%| \url{x/4km%20} \href{4km}{a}",
            ["¤ ¤ ¤ ¤ a"],
        ),
        (
            r"\begin{tikzpicture}\node{4km};\end{tikzpicture}\tikz\draw (4cm,0);\begin{minipage}[t]{4cm}a",
            ["a"],
        ),
        ("\\begin{verbatim}\n4km { %\n\\end{verbatim}\\textbf{a}", ["a"]),
        (r"\own{4mm}{fig:4km}{gap=4mm}{At 9 m}{4}{m}", ["¤At 9 m¤4¤m¤"]),
        (r"4\textdegree C, 4\textdegree{} C, 4\degree to 4$^\circ$C", ["4°C, 4° C, 4° to 4°C"]),
        (r"m\up{2} m\textsuperscript{3} 1\up{er} V\textsubscript{1}", ["m² m³ 1¤ V_1"]),
        (r"m\`etre, n\oe ud, gar\c{c}on, 4--9, na\"{\i}f", ["mètre, nœud, garçon, 4–9, naïf"]),
        (r"\begin{itemize}\item a\footnote{b}\item<2-> c\end{itemize}", ["a", "b", "c"]),
        (r"\begin{equation*} 4\,\text{m} \label{4km} \end{equation*}", ["4\u202fm"]),
        ("Unclosed $x\n\nNext {", ["Unclosed x", "Next"]),
    ],
)
def test_what_is_prose(source, seen):
    assert blocks(source, "a.tex") == seen


@pytest.mark.parametrize(
    ("source", "seen"),
    [
        (r"\qty{42000}{\metre}", "42\u202f000\u00a0m"),
        (r"$\SI[mode=text]{90}{\kilo\metre\per\hour}$", "90\u00a0km/h"),
        (r"$\ang{-2}C$", "¤C"),
        (r"\nombre{4200}~ft", "4\u202f200\u00a0ft"),
        (r"2,5 m, \qty{.5}{kg}", "2,5 m, 0,5\u00a0kg"),
        (
            r"\qty{21}{\celsius} \ang{30} \qty{1.852}{\km} \si{\kg\per\s} \SIrange{4}{9}{m} \num{4e3}",
            "¤ ¤ ¤ ¤ ¤ ¤",
        ),
    ],
)
def test_siunitx_is_read_as_printed_or_not_at_all(source, seen):
    assert blocks(source, "a.tex") == [seen]


def test_tables():
    source = r"""\begin{tabular}{|p{4cm}|c|c|}\hline
        \multicolumn{2}{c}{a} & b \\ \cline{1-2}
        4 & & \makecell{c \\ d} \\[2mm]
        $x \& y$ & e & f
    \end{tabular}"""
    assert tables(source, "a.tex") == [[["a", "", "b"], ["4", "", "c\nd"], ["x & y", "e", "f"]]]


def test_headings_italics_and_comments():
    source = (
        "\\section*[s]{A b}\\emph{4 m \\emph{up}} {\\itshape km} \\% lint-units: x\n%% lint-units: enable\n"
    )
    assert spanned(source, "a.tex", "headings") == ["A b"]
    assert spanned(source, "a.tex", "italics")[-1] == "km"
    assert comments(source, "a.tex") == ["lint-units: enable"]


@pytest.mark.parametrize(
    ("source", "marked", "new", "result"),
    [
        ("4km", "4||km", "\u00a0", "4~km"),
        ("4000", "4||000", "\u202f", r"4\,000"),
        (r"\textbf{4}km", "4||km", "\u00a0", r"\textbf{4}~km"),
        (r"\num{4000}m", "000||m", "\u00a0", r"\num{4000}~m"),
        (r"4\up{o}C", "4|ᵒ|C", "°", r"4\textdegree{}C"),
        ("m/s/s", "m/s|/s|", "²", r"m/s\textsuperscript{2}"),
        ("N-m", "N|-|m", "·", r"N\textperiodcentered{}m"),
        (r"4~\textdegree C", "4|\u00a0|°", "", r"4\textdegree C"),
        (r"\qty{40}{m}", "|4|0", "5", None),
    ],
)
def test_corrections_are_written_as_commands(source, marked, new, result):
    assert corrected(source, "a.tex", marked, new) == result


def test_setting_a_symbol_upright():
    assert upright(r"4 \textit{km}", "a.tex", "km") == "4 km"
    assert upright(r"4 \emph{km or so}", "a.tex", "km") == r"4 km \emph{or so}"
