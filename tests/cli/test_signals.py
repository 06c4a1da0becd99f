import fcntl
import json
import os
import pty
import re
import resource
import signal
import subprocess
import termios

import pytest
from processes import STOP_SIGNALS, check_stopped, version_of, wait_for, wait_for_handlers

KEEP = ["--json", "--checkpoint", "saved", "--checkpoint-every", 1000, "--output", "result"]


def check_kept(mw, graph):
    """The result is in its file, and the checkpoint holds all that the result does."""
    result = json.loads((mw.folder / "result").read_text())
    check_stopped(result, "signal")
    resumed = mw.json(graph, "--checkpoint", "saved", "--time-limit", 0, code=3)
    assert resumed["weight"] >= result["weight"] and resumed["nodes"] >= result["nodes"]


@pytest.mark.parametrize("number", STOP_SIGNALS, ids=lambda number: number.name)
def test_a_signal_saves_and_stops(mw, hopeless, number):
    process = mw.start(hopeless, *KEEP, "--time-limit", 60)
    assert any(re.search(r"s  best \d+  bound \d+  gap .*% .* nodes/s$", line)
               for line in process.stderr)
    process.send_signal(number)
    assert process.communicate(timeout=60)[0] == ""
    assert process.returncode == 3
    check_kept(mw, hopeless)


def test_the_terminal_is_closed(mw, hopeless):
    screen, terminal = pty.openpty()
    process = mw.start(hopeless, *KEEP, stdin=terminal, stdout=terminal, stderr=terminal,
                       start_new_session=True,
                       preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
    os.close(terminal)
    wait_for(lambda: b"best" in os.read(screen, 1000))
    os.close(screen)
    assert process.wait(timeout=60) == 3
    check_kept(mw, hopeless)


def test_the_cpu_limit_is_reached(mw, hopeless):
    mw.run(hopeless, *KEEP, code=3,
           preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (1, 60)))
    check_kept(mw, hopeless)


def test_nohup_is_respected(mw, hopeless):
    process = mw.start(hopeless, "--json", "--time-limit", 1, launcher=["nohup"])
    wait_for_handlers(process.pid)
    process.send_signal(signal.SIGHUP)
    assert json.loads(process.communicate(timeout=60)[0])["stop_reason"] == "time_limit"


def test_a_script_can_interrupt_its_background_job(mw, hopeless):
    process = mw.start(hopeless, "--json",
                       preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_IGN))
    wait_for_handlers(process.pid)
    process.send_signal(signal.SIGINT)
    assert json.loads(process.communicate(timeout=60)[0])["stop_reason"] == "signal"


def test_sigusr1_saves_and_goes_on(mw, hopeless):
    process = mw.start(hopeless, *KEEP, "--quiet")
    saved = mw.folder / "saved"
    wait_for(saved.exists)
    for _ in range(3):
        before = version_of(saved)
        process.send_signal(signal.SIGUSR1)
        wait_for(lambda: version_of(saved) != before)
    assert process.poll() is None and not (mw.folder / "result").exists()


@pytest.mark.parametrize("command", ["solve", "enumerate"])
def test_sigusr1_is_harmless_without_a_checkpoint(mw, example, command):
    process = mw.start(command, "-", stdin=subprocess.PIPE)
    wait_for_handlers(process.pid)
    process.send_signal(signal.SIGUSR1)
    assert "1 2" in process.communicate((mw.folder / example).read_text(), timeout=60)[0]
    assert process.returncode == 0


@pytest.mark.parametrize("number", STOP_SIGNALS, ids=lambda number: number.name)
def test_a_signal_while_a_pipe_is_silent(mw, number):
    process = mw.start("-", "--json", "--output", "result", stdin=subprocess.PIPE)
    wait_for_handlers(process.pid)
    process.send_signal(number)
    assert process.wait(timeout=60) == 3
    result = json.loads((mw.folder / "result").read_text())
    assert (result["stop_reason"], result["weight"]) == ("signal", None)
