"""reStructuredText, with the common directives and roles of Sphinx. Includes are not followed."""

from lint_units.documents.rst.blocks import read

__all__ = ["read"]
