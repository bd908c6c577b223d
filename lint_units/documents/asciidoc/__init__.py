"""AsciiDoc, as Asciidoctor reads it. Includes and conditions are not followed."""

from lint_units.documents.asciidoc.blocks import read

__all__ = ["read"]
