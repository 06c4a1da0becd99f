"""Watching and signalling a solver that is running."""

import os
import re
import signal
import time
from pathlib import Path

STOP_SIGNALS = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGXCPU, signal.SIGUSR2]

# Put between mpirun and the solver, it leaves each rank's process number in a file.
NOTE_PID = ["sh", "-c", 'echo $$ > "pid.$OMPI_COMM_WORLD_RANK"; exec "$@"', "sh"]


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def wait_for_handlers(pid):
    """Until then the program is still being loaded, and any signal would end it."""
    def ready():
        try:
            status = Path(f"/proc/{pid}/status").read_text()
        except (FileNotFoundError, ProcessLookupError):
            return True
        caught = int(re.search(r"SigCgt:\s*(\w+)", status)[1], 16)
        return "zombie" in status or caught >> (signal.SIGUSR2 - 1) & 1
    wait_for(ready)


def pids_of_ranks(folder, count):
    """Of a run that was started through NOTE_PID."""
    files = [folder / f"pid.{rank}" for rank in range(count)]
    wait_for(lambda: all(file.exists() and file.read_text().endswith("\n") for file in files))
    pids = [int(file.read_text()) for file in files]
    for file, pid in zip(files, pids):
        file.unlink()
        wait_for_handlers(pid)
    return pids


def send(pids, number):
    for pid in pids:
        try:
            os.kill(pid, number)
        except ProcessLookupError:
            pass


def version_of(path):
    """Changes whenever the file is replaced."""
    try:
        status = path.stat()
    except FileNotFoundError:
        return None
    return status.st_ino, status.st_mtime_ns


def check_stopped(result, reason):
    assert (result["status"], result["stop_reason"]) == ("stopped", reason)
    assert 0 < result["weight"] < result["upper_bound"]
