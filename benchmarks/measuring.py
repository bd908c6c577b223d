"""Running a command and measuring it."""

import os
import shutil
import subprocess
import sys
import sysconfig
import time
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the largest process, or NaN where the system does not tell (Windows)."""


def program(name: str) -> list[str]:
    path = shutil.which(name, path=sysconfig.get_path("scripts")) or shutil.which(name)
    if path is None:
        sys.exit(f'{name} is not installed; run pip install ".[dev]"')
    return [path]


LINT_UNITS = [*program("lint-units"), "--exit-zero"]


def measure(command: list[str]) -> Cost:
    # Installed programs run from compiled files.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment)
    peak = float("nan")
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    else:
        process.wait()
    seconds = time.perf_counter() - start
    if process.returncode and command[0] == LINT_UNITS[0]:
        sys.exit(f"lint-units failed with status {process.returncode} on {command[-1]}")
    return Cost(seconds, peak)
