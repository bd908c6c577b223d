"""Walks a Word file in reading order: the body with its text boxes, then notes, headers and footers."""

from collections.abc import Iterator

from lint_units.documents.builder import find_directive
from lint_units.documents.model import BLOCK_END, OPAQUE, Comment, Span, Table
from lint_units.documents.word import limits, stories
from lint_units.documents.word.document import Host, Setting, WordDocument
from lint_units.documents.word.package import Package, open_package
from lint_units.documents.word.prose import LEAVES, Prose
from lint_units.documents.word.styles import Styles, run_properties
from lint_units.documents.word.tree import Node, number
from lint_units.errors import DocumentError

AUTHOR = "lint-units"
_WRAPPERS = frozenset(
    {"ins", "moveTo", "hyperlink", "smartTag", "customXml", "dir", "bdo", "sdtContent", "mc:Choice"}
)
_PICTURES = frozenset({"drawing", "pict", "object", "mc:AlternateContent"})
_NOTE_MARKS = frozenset({"footnoteReference", "endnoteReference", "footnoteRef", "endnoteRef"})
# Word fills these controls from a list or from other data, and would overwrite a change.
_FILLED_CONTROLS = frozenset(
    {
        "dataBinding",
        "other:dataBinding",
        "dropDownList",
        "comboBox",
        "date",
        "showingPlcHdr",
        "other:checkbox",
    }
)
_LONGEST_HEADING = 100
_EMBEDDED = "part of the file is embedded in another format; open and save it in Word to have that checked"


def read(data: bytes) -> WordDocument:
    """The prose of a .docx or Flat OPC file."""
    return read_package(open_package(data))


def read_package(package: Package) -> WordDocument:
    return _Reader(package).document()


def _is_deleted(properties: Node | None) -> bool:
    return properties is not None and any(child.tag in ("del", "moveFrom") for child in properties.children)


def _shown_branch(alternatives: Node) -> Node:
    return alternatives.children[0] if alternatives.children else alternatives


class _Reader:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.main = package.main()
        styles = package.related(self.main.name, "styles")
        self.styles = Styles(styles.root if styles else None)
        self.prose = Prose()
        self.starts: list[int] = []
        self.labels: list[str | None] = []
        self.headings: list[Span] = []
        self.tables: list[Table] = []
        self.twins: dict[Node, Node] = {}
        self.anchors: dict[str, list[int]] = {}
        self.has_embedded = False
        self.heading: str | None = None
        self.story = ""
        """What is being read, unless it is the body: "footnote 2", "header"."""
        self.line_start = self.line_piece = 0
        self.fields: list[bool] = []
        """For each open field, whether its result has begun."""
        self.paragraph: Node | None = None
        self.first_host: Node | None = None
        self.last_host: Node | None = None
        self.section_host: Node | None = None
        self.sections: list[stories.Section] = []
        self.text_boxes: list[tuple[Node, Setting]] = []
        self.notes: dict[str, dict[str, tuple[str | None, Host]]] = {"footnote": {}, "endnote": {}}
        """The heading over each note's mark and the paragraph that it is in, by kind and identifier."""

    def document(self) -> WordDocument:
        body = self.main.root.find("body") or self.main.root
        self._story(body, Setting(self.main))
        self.sections += [(node, self.section_host) for node in body.children if node.tag == "sectPr"]
        first_host = self.first_host or next(body.descendants("p"), None)
        self._notes()
        self._headers()
        text = "".join(self.prose.pieces)
        if self.has_embedded and not text.strip():
            raise DocumentError(_EMBEDDED)
        document = WordDocument(text, self.prose.segments, self.styles)
        document.paragraph_starts, document.paragraph_headings = self.starts, self.labels
        document.headings, document.italics = self.headings, self.prose.italics
        document.tables = sorted(self.tables, key=lambda table: table[0][0])
        document.twins, document.first_paragraph = self.twins, first_host
        document.unread = [_EMBEDDED] if self.has_embedded else []
        document.remarks = sorted(stories.remarks(self.package, self.main, self.anchors))
        document.comments = [
            Comment(remark.start, remark.end, remark.text.strip())
            for remark in document.remarks
            if find_directive(remark.text) >= 0 and remark.author != AUTHOR
        ]
        return document

    def _notes(self) -> None:
        for kind, marks in self.notes.items():
            xml = self.package.related(self.main.name, kind + "s") if marks else None
            if xml is None:
                continue
            notes = {node.attributes.get("id"): node for node in xml.root.children}
            for count, (identifier, (heading, host)) in enumerate(list(marks.items()), 1):
                if identifier in notes:
                    self.heading, self.story = heading, f"{kind} {count}"
                    self._story(notes[identifier], Setting(xml, host=host._replace(where=self.story)))

    def _headers(self) -> None:
        self.heading = None
        for kind, xml, host in stories.shown_headers(self.package, self.main, self.sections):
            self.story = kind
            self._story(xml.root, Setting(xml, host=Host(self.main, host, f"the {self.story}")))

    def _story(self, container: Node, setting: Setting) -> None:
        outer_fields, self.fields = self.fields, []
        self._walk(container, setting, in_table=False)
        self._end_open_paragraph()
        self._read_text_boxes()
        self.fields = outer_fields

    def _read_text_boxes(self) -> None:
        boxes, self.text_boxes = self.text_boxes, []
        heading = self.heading
        for box, setting in boxes:
            self._story(box, setting)
        self.heading = heading

    def _walk(self, container: Node, setting: Setting, in_table: bool) -> None:
        """Read blocks or runs: Word wraps both in the same elements."""
        for node in container.children:
            tag = node.tag
            if tag == "r":
                self._run(node, setting)
            elif tag == "p" or tag == "tbl":
                if tag == "p":
                    self._paragraph(node, setting)
                else:
                    self._table(node, setting)
                if self.text_boxes and not in_table and self.prose.length == self.line_start:
                    self._read_text_boxes()
            elif tag in _WRAPPERS:
                self._walk(node, setting, in_table)
            elif tag == "sdt":
                self._walk(node, self._inside_control(node, setting), in_table)
            elif tag == "fldSimple":
                self._walk(node, setting._replace(in_field=True), in_table)
            elif tag == "mc:AlternateContent" and node.children:
                self._walk(_shown_branch(node), setting._replace(editable=False), in_table)
            elif tag in ("m:oMath", "m:oMathPara"):
                self.prose.add_opaque()
            elif tag in ("commentRangeStart", "commentRangeEnd"):
                self.anchors.setdefault(node.attributes.get("id", ""), []).append(self.prose.length)
            elif tag == "altChunk":
                self.has_embedded = True

    def _inside_control(self, control: Node, setting: Setting) -> Setting:
        properties = control.find("sdtPr")
        kinds = {child.tag for child in properties.children} if properties else set()
        filled = bool(kinds & _FILLED_CONTROLS)
        if filled or control.value("sdtPr", "lock") in ("contentLocked", "sdtContentLocked"):
            setting = setting._replace(editable=False)
        if setting.host is None and (filled or "text" in kinds):
            if self.paragraph is not None:
                return setting._replace(host=Host(setting.xml, control, ""))
            return setting._replace(host=Host(self.main, self.last_host, "a content control"))
        return setting

    def _paragraph(self, node: Node, setting: Setting) -> None:
        properties = node.find("pPr")
        self.paragraph = node
        self._walk(node, setting._replace(paragraph_style=self.styles.paragraph_style(properties)), True)
        self.paragraph = None
        if False in self.fields:
            # Field codes have elements of their own, so a field left open must not hide what follows.
            self.fields = []
        if _is_deleted(properties and properties.find("rPr")):
            return
        self._end_paragraph(self.styles.is_heading(properties))
        if setting.host is None and setting.xml is self.main:
            self.first_host = self.first_host or node
            self.section_host = self.section_host or node
            self.last_host = node
        if properties and not self.story and (section := properties.find("sectPr")):
            self.sections.append((section, self.section_host))
            self.section_host = None

    def _end_paragraph(self, is_heading: bool = False) -> None:
        prose = self.prose
        if is_heading and (words := "".join(prose.pieces[self.line_piece :]).replace(OPAQUE, "").split()):
            self.headings.append((self.line_start, prose.length))
            if not self.story:
                title = " ".join(words)
                self.heading = (
                    title if len(title) <= _LONGEST_HEADING else title[: _LONGEST_HEADING - 1] + "…"
                )
        self.starts.append(self.line_start)
        if self.story:
            self.labels.append(f"{self.heading}, {self.story}" if self.heading else self.story.capitalize())
        else:
            self.labels.append(self.heading)
        prose.add(BLOCK_END)
        self.line_start, self.line_piece = prose.length, len(prose.pieces)

    def _end_open_paragraph(self) -> None:
        """End one whose mark is deleted, where there is no next paragraph for it to join."""
        if self.prose.length > self.line_start:
            self._end_paragraph()

    def _members(self, parent: Node, tag: str, setting: Setting) -> Iterator[tuple[Node, Setting]]:
        """A table's rows or a row's cells, also those inside content controls."""
        for node in parent.children:
            if node.tag == tag:
                yield node, setting
            elif node.tag == "sdt":
                yield from self._members(node, tag, self._inside_control(node, setting))
            elif node.tag in _WRAPPERS:
                yield from self._members(node, tag, setting)

    def _table(self, node: Node, setting: Setting) -> None:
        self._end_open_paragraph()
        table: Table = []
        for row, row_setting in self._members(node, "tr", setting):
            if _is_deleted(row.find("trPr")):
                continue
            cells = [(self.prose.length, self.prose.length)] * _columns(row.value("trPr", "gridBefore"))
            for cell, cell_setting in self._members(row, "tc", row_setting):
                start = self.prose.length
                if not cell.find("tcPr", "cellDel"):
                    self._walk(cell, cell_setting, in_table=True)
                    self._end_open_paragraph()
                end = max(start, self.prose.length - 1)
                cells.append((start, end))
                if len(cells) < limits.MAX_TABLE_COLUMNS:
                    cells += [(end, end)] * (_columns(cell.value("tcPr", "gridSpan")) - 1)
            if cells:
                table.append(cells)
        if table:
            self.tables.append(table)

    def _run(self, run: Node, setting: Setting) -> None:
        look = self.styles.look(setting.paragraph_style, run_properties(run))
        for node in run.children:
            tag = node.tag
            if tag == "fldChar":
                self._field_mark(node.attributes.get("fldCharType"))
            elif tag == "commentReference":
                self.anchors.setdefault(node.attributes.get("id", ""), [self.prose.length])
            elif look.unread or (self.fields and not self.fields[-1]):
                continue
            elif tag in LEAVES:
                self.prose.add_leaf(node, look, setting._replace(in_field=True) if self.fields else setting)
            elif tag in _PICTURES:
                self._picture(node, setting)
            elif tag in _NOTE_MARKS:
                self.prose.add_opaque()
                if tag.endswith("Reference"):
                    marks = self.notes[tag.removesuffix("Reference")]
                    marks.setdefault(
                        node.attributes.get("id", ""), (self.heading, self._outside(setting, ""))
                    )
            elif tag == "ruby" and (base := node.find("rubyBase")):
                self._walk(base, setting._replace(editable=False, host=self._outside(setting, "")), True)

    def _field_mark(self, kind: str | None) -> None:
        if kind == "begin":
            self.fields.append(False)
        elif self.fields and kind == "separate":
            # The result of a field inside another's code is code too.
            self.fields[-1] = len(self.fields) < 2 or self.fields[-2]
        elif self.fields and kind == "end":
            self.fields.pop()

    def _outside(self, setting: Setting, where: str) -> Host:
        return setting.host or Host(setting.xml, self.paragraph, where)

    def _picture(self, node: Node, setting: Setting) -> None:
        shown = _shown_branch(node) if node.tag == "mc:AlternateContent" else node
        boxes = list(shown.descendants("txbxContent"))
        if not boxes:
            self.prose.add_opaque()
            return
        inside = Setting(setting.xml, editable=setting.editable, host=self._outside(setting, "a text box"))
        self.text_boxes += [(box, inside) for box in boxes]
        if fallback := node.find("mc:Fallback"):
            leaves, copies = list(shown.descendants("t")), list(fallback.descendants("t"))
            if shown is not fallback and [leaf.text for leaf in leaves] == [copy.text for copy in copies]:
                self.twins.update(zip(leaves, copies, strict=True))


def _columns(value: str | None) -> int:
    return min(number(value), limits.MAX_TABLE_COLUMNS)
