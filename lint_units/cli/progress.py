"""A progress bar on the terminal, once a run has taken a second."""

import os
import sys
import threading
import time
from typing import Self

from lint_units.reports.text_console import terminal_columns

_DELAY = 1.0
_INTERVAL = 0.1
_BAR = 24


class ProgressBar:
    """Drawn by a thread, so that it also moves while one large file is being read."""

    def __init__(self, files: int, size: int) -> None:
        self._files, self._size = files, size + files
        self._files_done = self._size_done = 0
        self._finished = threading.Event()
        self._thread = threading.Thread(target=self._draw_until_finished, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        self._thread.join()

    def advance(self, size: int) -> None:
        self._files_done += 1
        self._size_done += size + 1

    def _draw_until_finished(self) -> None:
        started = time.monotonic()
        line = ""
        while not self._finished.wait(_INTERVAL if line else _DELAY):
            room = (terminal_columns(sys.stderr) or 80) - 1
            line = self._line(time.monotonic() - started)[:room]
            _show(f"\r{line}")
        if line:
            _show(f"\r{' ' * (len(line) + 2)}\r")  # and the ^C that a terminal echoes

    def _line(self, seconds: float) -> str:
        if self._files == 1:
            bar = (" " * (int(seconds / _INTERVAL) % (_BAR - 2)) + "###").ljust(_BAR)
            return f"Checking [{bar}] {seconds:.0f} s"
        bar = ("#" * (_BAR * self._size_done // self._size)).ljust(_BAR, "-")
        return f"Checking [{bar}] {self._files_done}/{self._files} files, {seconds:.0f} s"


def _show(text: str) -> None:
    os.write(sys.stderr.fileno(), text.encode("ascii"))  # takes no lock that a forked worker could inherit
