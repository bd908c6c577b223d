"""A real client, and a server process that the tests share."""

import asyncio
import re
import sys

import pytest_asyncio
import pytest_lsp
from lsprotocol import types

CONFIG = pytest_lsp.ClientServerConfig([sys.executable, "-m", "lint_units", "server"])


class Editor:
    """Holds documents as an editor does: in UTF-16, with lines that end at LF, CRLF or CR."""

    def __init__(self, client, folder):
        self.client = client
        self.folder = folder
        self.uri = self.text = None
        self.version = 0

    async def open(self, name, text, language="plaintext"):
        """Open a file in the test's folder, or a URI, in place of the last; return its diagnostics."""
        await self.close()
        self.uri = name if ":" in name else (self.folder / name).as_uri()
        self.text, self.version = text, 1
        item = types.TextDocumentItem(self.uri, language, self.version, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return await self.diagnostics()

    async def close(self):
        if self.uri:
            self.client.text_document_did_close(types.DidCloseTextDocumentParams(self._document()))
            while await self.diagnostics():
                pass
            self.uri = None

    async def published(self):
        arrival = self.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        return await asyncio.wait_for(arrival, 60)

    async def diagnostics(self):
        return list((await self.published()).diagnostics)

    def edit(self, edits):
        """Apply `TextEdit`s and tell the server."""
        changes = []
        for edit in reversed(edits):
            start, end = self._offset(edit.range.start), self._offset(edit.range.end)
            self.text = self.text[:start] + edit.new_text + self.text[end:]
            changes.append(types.TextDocumentContentChangePartial(edit.range, edit.new_text))
        self.version += 1
        document = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, changes))

    def replace(self, old, new):
        self.edit([types.TextEdit(self.range_of(old), new)])

    def range_of(self, words):
        start = self.text.index(words)
        return types.Range(self._position(start), self._position(start + len(words)))

    def marked(self, span):
        return self.text[self._offset(span.start) : self._offset(span.end)]

    async def hover(self, words):
        params = types.HoverParams(self._document(), self.range_of(words).start)
        return await self.client.text_document_hover_async(params)

    async def actions(self, words, only=None):
        params = types.CodeActionParams(
            self._document(), self.range_of(words), types.CodeActionContext([], only)
        )
        return list(await self.client.text_document_code_action_async(params))

    async def choose(self, action):
        """Carry out an action; return its edits, or None if the server withholds them."""
        edit = (await self.client.code_action_resolve_async(action)).edit
        if edit is None:
            return None
        [change] = edit.document_changes
        assert (change.text_document.uri, change.text_document.version) == (self.uri, self.version)
        self.edit(change.edits)
        return change.edits

    def _document(self):
        return types.TextDocumentIdentifier(self.uri)

    def _position(self, offset):
        lines = re.split(r"\r\n|\r|\n", self.text[:offset])
        return types.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)

    def _offset(self, position):
        start = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", self.text))][position.line]
        return start + len(
            self.text[start:].encode("utf-16-le")[: 2 * position.character].decode("utf-16-le")
        )


@pytest_lsp.fixture(config=CONFIG, scope="session")
async def client(lsp_client: pytest_lsp.LanguageClient, tmp_path_factory):
    capabilities = pytest_lsp.client_capabilities("visual-studio-code")
    root = tmp_path_factory.mktemp("workspace").as_uri()
    await lsp_client.initialize_session(types.InitializeParams(capabilities, root_uri=root))
    yield
    await lsp_client.shutdown_session()


@pytest_asyncio.fixture(loop_scope="session")
async def editor(client, tmp_path):
    client.messages.clear()
    editor = Editor(client, tmp_path)
    yield editor
    await editor.close()


@pytest_asyncio.fixture(loop_scope="session")
async def start_editor(tmp_path):
    """Starts another server, for an editor with other capabilities."""
    clients = []

    async def start(capabilities):
        clients.append(await CONFIG.start())
        await clients[-1].initialize_session(types.InitializeParams(capabilities))
        return Editor(clients[-1], tmp_path)

    yield start
    for started in clients:
        await started.shutdown_session()
        assert started._server.returncode == 0
        await started.stop()
