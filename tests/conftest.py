import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from lint_units.cli import main


class Run(NamedTuple):
    status: int
    stdout: bytes
    err: str

    @property
    def out(self):
        return self.stdout.decode("utf-8").replace("\r\n", "\n")


class Project:
    """A scratch folder, which is also the current one, and the command run in it."""

    def __init__(self, root):
        self.root = root

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
        return path

    def read(self, name):
        return (self.root / name).read_bytes().decode("utf-8")

    def add_rule(self, name, pattern, replacement=None, *, safe=True, **keys):
        """A house rule in `house/`, so that a test of the engine need not depend on any built-in one."""
        rule = {
            "name": name,
            "clause": "House 1",
            "checker": "pattern.search",
            "severity": "warning",
            "summary": "A rule of the house.",
            "message": "{written} is not our style",
            "options": {"pattern": pattern, "replacement": replacement, "safe": safe},
        }
        return self.write(f"house/{name}.yaml", json.dumps(rule | keys, indent=1, ensure_ascii=False))

    def configure(self, settings=""):
        self.write("lint-units.toml", f'house-rules = "house"\nselect = ["House"]\n{settings}\n')

    def run(self, *arguments, stdin=b"", encoding="utf-8"):
        streams = [io.TextIOWrapper(io.BytesIO(data), encoding) for data in (stdin, b"", b"")]
        with pytest.MonkeyPatch.context() as patch:
            for name, stream in zip(("stdin", "stdout", "stderr"), streams, strict=True):
                patch.setattr(sys, name, stream)
            try:
                status = main([str(argument) for argument in arguments])
            except SystemExit as stop:
                status = stop.code
        for stream in streams[1:]:
            stream.flush()
        errors = streams[2].buffer.getvalue().decode(encoding).replace("\r\n", "\n")
        return Run(status, streams[1].buffer.getvalue(), errors)

    def findings(self, *arguments, fields=("path", "line", "rule")):
        run = self.run(*arguments, "--format", "json")
        assert run.status in (0, 1), run.err
        rows = [tuple(finding[field] for field in fields) for finding in json.loads(run.out)["findings"]]
        return [row[0] for row in rows] if len(fields) == 1 else rows

    def git(self, *arguments):
        if not shutil.which("git"):
            pytest.skip("git is not installed")
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
        return subprocess.run(
            ["git", *identity, *arguments], check=True, capture_output=True, text=True
        ).stdout

    def commit(self):
        if not Path(".git").exists():
            self.git("init")
        self.git("add", ".")
        self.git("commit", "--message", "Save")


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """A project with no configuration."""
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "FORCE_COLOR", "LINT_UNITS_DEBUG", *(n for n in os.environ if n[:4] == "GIT_")):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    return Project(tmp_path)


@pytest.fixture
def house(scratch):
    """A project with only two rules of its own: `5 knts` is fixed safely, and `5 mtr` unsafely."""
    scratch.add_rule("knts", r"(\d+) knts", r"\1 kt")
    scratch.add_rule("mtr", r"(\d+) mtr", r"\1 m", safe=False, clause="House 2")
    scratch.configure()
    return scratch
