"""Which arguments of LaTeX's commands and environments are prose."""

from lint_units.documents.names import by_name, names

# One letter for each argument: `-` not prose, `t` part of the sentence, `b` a block, `h` a heading.
# A leading `!` says that the command prints something that is not prose, and `/` that it ends a block.
# Optional arguments, in square brackets, are never read.
ARGUMENTS = by_name(
    {
        "h": "part chapter section subsection subsubsection paragraph subparagraph title subtitle frametitle "
        "framesubtitle addchap addsec",
        "b": "caption footnote footnotetext marginpar thanks author date institute",
        "-b": "captionof parbox",
        "t": "underline uline fbox makebox framebox alert only uncover visible structure makecell "
        "thead shortstack enquote centerline hl ul MakeUppercase added",
        "-t": "textcolor colorbox href hyperlink hypertarget raisebox rotatebox scalebox foreignlanguage "
        "adjustbox",
        "--t": "resizebox fcolorbox multirow",
        "t-": "texorpdfstring replaced",
        "-": "label index color vspace pagestyle thispagestyle usepackage documentclass usetikzlibrary "
        "bibliographystyle geometry newgeometry hypersetup sisetup tikzset captionsetup graphicspath cline "
        "cmidrule rowcolor cellcolor selectlanguage sout st deleted todo phantom vphantom hphantom noalign "
        "enlargethispage linespread lstset needspace addvspace pgfplotsset",
        "--": "setlength addtolength setcounter addtocounter fontsize newcommand renewcommand providecommand "
        "DeclareRobustCommand DeclareSIUnit DeclareMathOperator newcolumntype settowidth",
        "---": "newenvironment renewenvironment definecolor addcontentsline NewDocumentCommand specialrule",
        "!-": "includegraphics ref eqref pageref nameref autoref cref Cref vref cite citep citet parencite "
        "textcite autocite url path nolinkurl texttt gls Gls glspl acrshort acrlong acrfull ac acs acl "
        "passthrough pandocbounded includesvg",
        "!--": "rule",
        "/-": "input include includepdf bibliography bibitem lstinputlisting verbatiminput",
        "/": "par item newpage clearpage cleardoublepage maketitle tableofcontents bigskip medskip smallskip",
        "": "centering raggedright raggedleft arraybackslash noindent indent hline toprule midrule "
        "endhead endfirsthead endfoot endlastfoot tightlist pause addlinespace phantomsection "
        "bottomrule hyperref fi else strut",
    }
)

NUMBER_AFTER = names("vskip hskip kern mskip mkern vrule hrule hbox vbox")
"""Commands that are followed by a bare length."""

DRAWING = names("tikz draw fill filldraw node coordinate")
"""Commands of TikZ, which run on to a semicolon."""

NOT_PROSE = names(
    """verbatim Verbatim lstlisting minted alltt comment filecontents Shaded Highlighting tikzpicture
    circuitikz pgfpicture picture pspicture axis animateinline asy"""
)
MATHS = names("math displaymath equation align alignat flalign gather multline eqnarray")
TABLES = names("tabular tabularx tabulary longtable longtabu xltabular supertabular tblr longtblr")

ENVIRONMENT_ARGUMENTS = by_name(
    {
        "-": "minipage column subfigure multicols tabular longtable supertabular tblr longtblr alignat "
        "thebibliography spacing otherlanguage adjustbox",
        "--": "tabularx tabulary xltabular wrapfigure wraptable adjustwidth list",
    }
)
