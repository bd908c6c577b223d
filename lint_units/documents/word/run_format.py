"""The formatting of inserted text: its neighbour's, less whatever would make it read differently."""

from lint_units.documents.word.document import Segment
from lint_units.documents.word.styles import Styles, run_properties

# The order that the schema gives run properties. Extensions follow them.
_SCHEMA_ORDER = """rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint
noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText
vertAlign rtl cs em lang eastAsianLayout specVanish oMath"""
_ORDER = {tag: rank for rank, tag in enumerate(_SCHEMA_ORDER.split())}
_CHANGES = ("rPrChange", "ins", "del", "moveFrom", "moveTo")
_TEXT_FONT = b'<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>'


def inserted_properties(model: Segment, text: str, styles: Styles, *, upright: bool) -> bytes:
    """The `w:rPr` for `text` next to, or in place of, `model`."""
    run = model.leaf.parent
    own = run_properties(run) if run else None
    look = model.look
    styled = styles.look(model.setting.paragraph_style, own, direct=False)
    # A property is dropped, and also switched off where a style would bring it back.
    overrides = {"vertAlign": b'<w:vertAlign w:val="baseline"/>' if styled.alignment != "baseline" else b""}
    if look.lifted:
        overrides["position"] = b'<w:position w:val="0"/>' if styled.lifted else b""
    if look.font:
        overrides["rFonts"] = _TEXT_FONT if styled.font else b""
    if look.capitals and text != text.upper():
        overrides["caps"] = b'<w:caps w:val="0"/>' if styled.capitals else b""
    if look.italic and upright:
        overrides["i"] = b'<w:i w:val="0"/>' if styled.italic else b""
    properties = [
        (child.tag, model.setting.xml.raw(child))
        for child in (own.children if own else ())
        if child.tag not in overrides and child.tag not in _CHANGES
    ]
    properties += overrides.items()
    properties.sort(key=lambda item: _ORDER.get(item[0], len(_ORDER)))
    content = b"".join(markup for _, markup in properties)
    return b"<w:rPr>%b</w:rPr>" % content if content else b""
