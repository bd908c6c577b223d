import pytest
from lsprotocol import types

pytestmark = pytest.mark.asyncio(loop_scope="session")


async def test_diagnostics_follow_the_typing(editor):
    [found] = await editor.open("a.md", "# Hold\n\nHold at 210 kts, not `9 kts`.\n")
    assert (editor.marked(found.range), found.code, found.source) == (
        "210 kts",
        "plural-symbol",
        "lint-units",
    )
    assert found.severity == types.DiagnosticSeverity.Warning
    editor.replace("210 kts", "210 kt and 60 m (20 ft)")
    [found] = await editor.diagnostics()
    assert (found.code, found.severity) == ("conversion-mismatch", types.DiagnosticSeverity.Error)


async def test_only_the_last_of_a_burst_of_edits_is_published(editor):
    await editor.open("a.md", "Hold at 210 kts.\n\n" + "Nothing to see in this paragraph.\n\n" * 2000)
    for speed in range(210, 220):
        editor.replace(str(speed), str(speed + 1))
    published = await editor.published()
    assert published.version == editor.version == 11
    assert editor.marked(published.diagnostics[0].range) == "220 kts"


@pytest.mark.parametrize(
    "before",
    [
        "\U0001f6eb\U0001f6ec ",
        "سرعت در الگوی انتظار \u200f",
        "One\r\nTwo \U0001f6eb\r\n\U0001f6eb ",
        "One\rTwo\r",
        "a\fb\u2028c\x85d\x1ce\nand so ",
        "Re\u0301duire ",
    ],
)
async def test_positions(editor, before):
    [found] = await editor.open("a.txt", f"{before}210 kts, then more.")
    assert editor.marked(found.range) == "210 kts"
    editor.replace("more", "35 kgs")
    assert [editor.marked(found.range) for found in await editor.diagnostics()] == ["210 kts", "35 kgs"]
    assert editor.marked((await editor.hover("kgs")).range) == "35 kgs"


async def test_positions_in_the_encoding_that_the_editor_prefers(start_editor):
    general = types.GeneralClientCapabilities(position_encodings=["utf-8", "utf-16"])
    editor = await start_editor(types.ClientCapabilities(general=general))
    [found] = await editor.open("a.txt", "é \U0001f6eb 210 kts")
    assert (found.range.start.character, found.range.end.character) == (8, 15)


@pytest.mark.parametrize(
    ("name", "language", "count"),
    [
        ("untitled:Untitled-1", "markdown", 1),
        ("untitled:Untitled-2", "plaintext", 2),
        ("NOTES", "markdown", 1),
    ],
)
async def test_the_language_stands_in_for_a_missing_extension(editor, name, language, count):
    assert len(await editor.open(name, "Hold at 210 kts.\n\n```\n35 kgs\n```\n", language)) == count


async def test_a_windows_uri_comes_back_as_it_was_sent(editor):
    uri = "file:///c%3A/Draft%20AIP/r%C3%A8gles.md"
    await editor.open(uri, "Hold at 210 kts, not `9 kts`.")
    assert len(editor.client.diagnostics[uri]) == 1


async def test_words_own_xml_is_left_to_the_command(editor):
    package = (
        '<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">210 kts</pkg:package>'
    )
    [notice] = await editor.open("a.xml", package)
    assert notice.message.startswith("not checked: Word")
    assert await editor.actions("210") == []


async def test_hover_converts_a_quantity_that_has_no_finding(editor):
    assert await editor.open("a.md", "Climb to **500** ft by the mast.") == []
    hover = await editor.hover("ft")
    assert "152.4 m" in hover.contents.value.replace("\u00a0", " ")
    assert editor.marked(hover.range) == "500** ft"
    assert await editor.hover("mast") is None


async def test_hover_on_a_finding_gives_its_clause_as_plain_text(editor):
    await editor.open("a.md", "Hold at 210 kts.")
    contents = (await editor.hover("kts")).contents
    assert contents.kind == types.MarkupKind.PlainText
    assert "Attachment B, 5.1.2" in contents.value
    assert "km/h" in contents.value
