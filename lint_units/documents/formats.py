"""Which format a file is in, by its name and its first bytes."""

from lint_units.errors import DocumentError

_EXTENSIONS = {
    "plain": "txt text",
    "markdown": "md markdown mdown mkd qmd",
    "html": "html htm",
    "xml": "xml xhtml dita ditamap dbk",
    "latex": "tex ltx",
    "asciidoc": "adoc asciidoc",
    "rst": "rst",
    "csv": "csv",
    "tsv": "tsv",
    "word": "docx docm dotx dotm",
    "pdf": "pdf",
}
_FORMATS = {extension: name for name, extensions in _EXTENSIONS.items() for extension in extensions.split()}

_COMMENTS = {
    "plain": "{}",
    "markdown": "<!-- {} -->",
    "html": "<!-- {} -->",
    "xml": "<!-- {} -->",
    "latex": "% {}",
    "asciidoc": "// {}",
    "rst": ".. {}",
}

_SAVE_AS = {
    **dict.fromkeys(("doc", "dot", "odt", "fodt", "rtf", "pages", "wpd"), "a Word document (.docx)"),
    **dict.fromkeys(("xls", "xlsx", "xlsm", "ods", "fods", "numbers"), "CSV UTF-8 (.csv)"),
    **dict.fromkeys(("ppt", "pptx", "odp"), "a PDF (.pdf)"),
}


def _base_name(name: str) -> str:
    return name.replace("\\", "/").rpartition("/")[2]


def _extension(name: str) -> str:
    _, dot, extension = _base_name(name).rpartition(".")
    return extension.lower() if dot else ""


def format_of_name(name: str) -> str:
    """The format that a file's name implies. An unknown one is plain text."""
    return _FORMATS.get(_extension(name), "plain")


def format_of_file(data: bytes, name: str) -> str:
    """The format to read a file in. One that has no reader is refused, with what to save it as."""
    extension = _extension(name)
    if data.startswith(b"%PDF-"):
        return "pdf"
    if data.startswith(b"{\\rtf"):
        extension = "rtf"
    if extension in _SAVE_AS:
        raise DocumentError(f".{extension} files cannot be read; save it as {_SAVE_AS[extension]}")
    if data.startswith(b"PK\x03\x04") and b"word/document" in data:
        return "word"
    named = format_of_name(name)
    if named == "xml" and b"schemas.microsoft.com/office/2006/xmlPackage" in data[:4096].replace(b"\0", b""):
        return "word"
    return named


def is_document_name(name: str) -> bool:
    """Whether a walk through a folder picks up this file. Word's `~$` lock files are not documents."""
    return _extension(name) in _FORMATS and not _base_name(name).startswith("~$")


def suppression_comment(name: str, directive: str) -> str | None:
    """A one-line comment, in the syntax of the file `name`, for a directive such as `disable-line RULE`.

    None where a line cannot be added without changing the content: Word, PDF, CSV and TSV.
    """
    template = _COMMENTS.get(format_of_name(name))
    return template and template.format("lint-units: " + directive.removeprefix("lint-units:").strip())
