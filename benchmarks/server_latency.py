"""Time from an edit to its diagnostics, against one whole command-line run on the same Markdown file.

    python benchmarks/server_latency.py [FILE.md] [--kilobytes 500] [--rounds 15]

Exits 1 if the server's median, which includes its debounce, is the longer.
"""

import argparse
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

COMMAND = [sys.executable, "-m", "lint_units"]

PROSE = (
    "The operator shall keep a record of each inspection and make it available on request.",
    "Where this is not practicable, the **accountable manager** may agree another procedure.",
    "See [the aerodrome manual](manual.md) and paragraph 4.{n} for the conditions that apply.",
    "Crews should expect vectors to RWY 27L when low visibility procedures are in force.",
)
RIGHT = (
    "The strip extends {n} m beyond the end of the runway.",
    "Maintain {n} kt until 4 NM from the threshold.",
    "Obstacles are cleared by at least 150 m (500 ft).",
    "The container holds {n} kg and is stored below 25°C.",
)
WRONG = ("Reduce to {n} kts.", "The mast is {n}m high.", "Climb to 12,500 ft.", "Allow {n} Kg for ballast.")


def generate(size: int) -> str:
    """A manual in which a third of the sentences have a quantity, and one quantity in five is wrong."""
    chance = random.Random(5)

    def sentence() -> str:
        [kind] = chance.choices((PROSE, RIGHT, WRONG), (10, 4, 1))
        return chance.choice(kind).format(n=chance.randrange(20, 400))

    sections: list[str] = []
    while size > 0:
        paragraphs = [" ".join(sentence() for _ in range(4)) for _ in range(4)]
        items = "\n".join(f"- {sentence()}" for _ in range(3))
        table = "| Stand | Span (m) |\n|---|---|\n" + "".join(f"| {n} | {30 + n} |\n" for n in range(4))
        sections.append("\n\n".join([f"## Section {len(sections) + 1}", *paragraphs, items, table]))
        size -= len(sections[-1].encode()) + 1
    return "\n".join(sections)


class Server:
    def __init__(self) -> None:
        self.process = subprocess.Popen([*COMMAND, "server"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self.process.stdin and self.process.stdout
        self._input, self._output = self.process.stdin, self.process.stdout

    def send(self, method: str, params: object, **more: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self._input.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._input.flush()

    def receive(self) -> Any:
        headers = {}
        while line := self._output.readline().strip():
            name, _, value = line.partition(b":")
            headers[name] = value
        if not headers:
            sys.exit("the server stopped")
        return json.loads(self._output.read(int(headers[b"Content-Length"])))

    def diagnostics(self, version: int) -> int:
        while (params := self.receive().get("params", {})).get("version") != version:
            pass
        return len(params["diagnostics"])


def measure(path: Path, rounds: int) -> tuple[list[float], list[float], int]:
    """Seconds for each edit and for each run, taken in turn so that both meet the same load."""
    uri, text = path.as_uri(), path.read_text("utf-8")
    server = Server()
    edits, runs = [], []
    with server.process:
        server.send("initialize", {"capabilities": {}}, id=1)
        server.receive()
        server.send("initialized", {})
        item = {"uri": uri, "languageId": "markdown", "version": 0, "text": text}
        server.send("textDocument/didOpen", {"textDocument": item})
        findings = server.diagnostics(0)
        start = {"line": 0, "character": 0}
        change = {"range": {"start": start, "end": start}, "text": "Hold at 210 kts.\n\n"}
        for version in range(1, rounds + 1):
            started = time.perf_counter()
            run = subprocess.run([*COMMAND, str(path)], stdout=subprocess.DEVNULL, check=False)
            runs.append(time.perf_counter() - started)
            if run.returncode > 1:
                sys.exit("the command failed")

            started = time.perf_counter()
            document = {"uri": uri, "version": version}
            server.send("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})
            found = server.diagnostics(version)
            edits.append(time.perf_counter() - started)
            if found != findings + version:
                sys.exit(f"expected {findings + version} diagnostics after the edit, not {found}")
    return edits, runs, findings


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument(
        "file", nargs="?", type=Path, help="a UTF-8 Markdown file; by default one is generated"
    )
    parser.add_argument("--kilobytes", type=int, default=500)
    parser.add_argument("--rounds", type=int, default=15)
    arguments = parser.parse_args()
    data = arguments.file.read_bytes() if arguments.file else generate(arguments.kilobytes * 1000).encode()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "manual.md")
        path.write_bytes(data)
        edits, runs, findings = measure(path, arguments.rounds)
    print(f"{len(data) // 1000} kB of Markdown with {findings} findings, {arguments.rounds} rounds")
    for label, times in (("edit to diagnostics", edits), ("command-line run", runs)):
        middle, least, most = (1000 * pick(times) for pick in (statistics.median, min, max))
        print(f"{label:20} median {middle:4.0f} ms, from {least:.0f} to {most:.0f}")
    ratio = statistics.median(edits) / statistics.median(runs)
    print(f"ratio {ratio:.2f} (at most 1.00 is wanted)")
    return int(ratio > 1)


if __name__ == "__main__":
    sys.exit(main())
