"""What only a real process shows: signals, pipes, terminals and imports."""

import os
import signal
import subprocess
import sys

import pytest

COMMAND = [sys.executable, "-m", "lint_units"]
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals and terminals")


def test_python_files_in_the_checked_folder_are_not_imported(house):
    for name in ("yaml", "typing", "argparse", "regex"):
        house.write(f"{name}.py", "open('ran', 'w')")
    house.write("a.txt", "5 knts")
    environment = os.environ | {"PYTHONSAFEPATH": ""}
    run = subprocess.run([*COMMAND, "a.txt"], capture_output=True, env=environment)
    assert (run.returncode, run.stderr, os.path.exists("ran")) == (1, b"", False)


def test_one_draft_imports_nothing_heavy(scratch):
    scratch.write("a.md", "Hold at 230 kts.")
    run = subprocess.run([sys.executable, "-X", "importtime", *COMMAND[1:], "a.md"], capture_output=True)
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.decode().splitlines()}
    assert "lint_units.engine.run" in imported
    heavy = {"difflib", "importlib.metadata", "multiprocessing", "pathspec", "pygls", "subprocess", "tomllib"}
    assert not imported & heavy


def test_a_closed_pipe_ends_quietly(house):
    house.write("a.txt", "5 knts\n" * 3000)
    with subprocess.Popen([*COMMAND, "a.txt"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"a.txt:1:1")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix_only
def test_a_long_run_shows_progress_and_ctrl_c_ends_it_with_its_workers(house):
    house.add_rule("slow", "", options={"pattern": r"(a|aa)+$", "timeout": 60})
    for name in ("a.txt", "b.txt"):
        house.write(name, "a" * 80 + "!\n" + "Fine. " * 300_000)
    terminal, far_end = os.openpty()
    with subprocess.Popen(
        [*COMMAND, ".", "--jobs", "2"],
        stdout=subprocess.PIPE,
        stderr=far_end,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        os.close(far_end)
        shown = os.read(terminal, 1000)
        os.killpg(process.pid, signal.SIGINT)
        assert b"0/2 files" in shown
        while b"interrupted" not in shown:
            shown += os.read(terminal, 1000)
        assert (process.stdout.read(), process.wait()) == (b"", 130)  # a live worker would hold the pipe open
    os.close(terminal)
    assert b"Traceback" not in shown
