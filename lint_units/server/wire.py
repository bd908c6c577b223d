"""Where pygls's protocol does not suit."""

from collections.abc import Callable
from typing import Any

from lsprotocol import types
from pygls.protocol import LanguageServerProtocol


class Wire(LanguageServerProtocol):
    def _get_handler(self, feature_name: str) -> Callable[[Any], Any]:
        # pygls would first apply each change to a copy of its own, clamping the ranges in place to lines
        # that it splits wrongly (see `text`).
        if feature_name.startswith("textDocument/did") and feature_name in self.fm.features:
            handler: Callable[[Any], Any] = self.fm.features[feature_name]
            return handler
        return super()._get_handler(feature_name)

    def structure_diagnostic(self, diagnostic: dict[str, Any]) -> types.Diagnostic:
        return self._converter.structure(diagnostic, types.Diagnostic)

    def publish_diagnostics(self, params: dict[str, Any]) -> None:
        """Send plain data: with thousands of findings, lsprotocol's classes take longer than the check."""
        self._send_data(
            {"jsonrpc": self.VERSION, "method": types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, "params": params}
        )
