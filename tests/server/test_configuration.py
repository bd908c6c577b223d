import pytest

from lint_units.cli import main

pytestmark = pytest.mark.asyncio(loop_scope="session")

DRAFT = "Hold at 210 kts with 35kg.\n"
BOTH = ["plural-symbol", "missing-space"]


def configure(editor, text):
    # In one step, so that the server never sees half of it.
    (editor.folder / "new").write_text(text)
    (editor.folder / "new").replace(editor.folder / "lint-units.toml")


def rules(diagnostics):
    return [found.code for found in diagnostics]


async def test_excludes_and_per_file_ignores(editor):
    configure(editor, 'exclude = ["old/"]\n[per-file-ignores]\n"notes/*" = ["plural-symbol"]\n')
    assert rules(await editor.open("a.md", DRAFT)) == BOTH
    assert rules(await editor.open("notes/a.md", DRAFT)) == ["missing-space"]
    assert await editor.open("old/1999/a.md", DRAFT) == []
    assert await editor.actions("kts") == []


async def test_a_configuration_is_followed_as_it_is_made_broken_and_removed(editor):
    assert rules(await editor.open("a.md", DRAFT)) == BOTH
    configure(editor, 'ignore = ["missing-space"]')
    assert rules(await editor.diagnostics()) == ["plural-symbol"]

    configure(editor, 'ignore = ["missing-spaec"]')
    for old, new in (("210", "220"), ("220", "230")):
        editor.replace(old, new)
        assert rules(await editor.diagnostics()) == ["plural-symbol"]
    [message] = editor.client.messages
    assert all(part in message.message for part in ("lint-units.toml:1", "missing-spaec", "last valid"))

    (editor.folder / "lint-units.toml").unlink()
    assert rules(await editor.diagnostics()) == BOTH


async def test_nothing_is_fixed_under_a_configuration_that_was_never_valid(editor):
    configure(editor, "profile = ")
    [notice] = await editor.open("a.md", DRAFT)
    assert notice.message.startswith("not checked: ")
    assert "not valid TOML" in editor.client.messages[0].message
    assert await editor.actions("kts") == []
    assert await editor.hover("kts") is None
    configure(editor, 'profile = "aip"')
    assert rules(await editor.diagnostics()) == BOTH


async def test_house_rules_apply_and_reload(editor):
    rule = (
        "name: no-kays\nclause: Style guide 4\nchecker: pattern.search\nseverity: warning\n"
        "summary: No slang.\nmessage: write km\noptions: {pattern: %s}\n"
    )
    (editor.folder / "house").mkdir()
    (editor.folder / "house" / "no-kays.yaml").write_text(rule % "kays")
    configure(editor, 'house-rules = "house"')
    [found] = await editor.open("a.md", "Some kays or days away.")
    assert editor.marked(found.range) == "kays"
    assert (await editor.hover("kays")).contents.value == "no-kays (Style guide 4): No slang."
    (editor.folder / "house" / "no-kays.yaml").write_text(rule % "'[dk]ays'")
    editor.replace("away", "off")
    assert len(await editor.diagnostics()) == 2


async def test_a_baseline_hides_old_findings_and_reloads(editor):
    draft, baseline = editor.folder / "a.md", editor.folder / "baseline.json"
    draft.write_text(DRAFT)
    main([str(draft), "--write-baseline", str(baseline)])
    configure(editor, 'baseline = "baseline.json"')
    longer = f"Carry 12 kgs of ballast.\n\n{DRAFT}"
    assert [editor.marked(found.range) for found in await editor.open("a.md", longer)] == ["12 kgs"]
    draft.write_text(longer)
    main([str(draft), "--write-baseline", str(baseline)])
    assert await editor.diagnostics() == []
