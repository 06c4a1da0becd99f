import itertools
import json
import os
import pty
import resource
import shutil
import subprocess
from pathlib import Path

import pytest
from processes import check_stopped, wait_for


def test_time_limit(mw, hopeless):
    result = mw.json(hopeless, "--time-limit", 1, code=3)
    check_stopped(result, "time_limit")
    mw.run("verify", hopeless, "-", input=json.dumps(result))


def test_time_limit_holds_while_a_pipe_is_silent(mw):
    with mw.start("-", "--json", "--time-limit", 0.1, stdin=subprocess.PIPE) as process:
        assert process.wait(timeout=60) == 3
        result = json.load(process.stdout)
    assert (result["stop_reason"], result["weight"]) == ("time_limit", None)


def test_progress_on_a_terminal_is_one_line_unless_quiet(mw, hopeless):
    screen, terminal = pty.openpty()
    with mw.start(hopeless, "--time-limit", 3, stderr=terminal) as process:
        assert process.wait(timeout=60) == 3
    os.write(terminal, b"end")
    shown = os.read(screen, 1 << 16)
    assert b"nodes/s\x1b[K\r" in shown and b"\n" not in shown[shown.index(b"best"):]
    assert mw.run(hopeless, "--time-limit", 0.5, "--quiet", code=3).stderr == ""


def test_a_run_that_is_killed_again_and_again_finishes(mw):
    for size in itertools.count(260, 20):  # until it outlasts many saves, however fast the machine
        graph = mw.generate("gnp", size, 0.75)
        whole = mw.json(graph, "--threads", 1)
        if whole["seconds"] > 0.6:
            break
    saved = mw.folder / "saved"
    for kills in range(1000):
        with mw.start(graph, "--json", "--quiet", "--checkpoint", saved, "--checkpoint-every", 0.02,
                      "--threads", 1 + kills % 3) as process:
            for _ in range(3 + kills):
                before = saved.stat().st_mtime_ns if saved.exists() else 0
                wait_for(lambda: process.poll() is not None
                         or saved.exists() and saved.stat().st_mtime_ns != before)
            process.kill()
            output = process.stdout.read()
        if output:
            break
    assert kills > 0
    assert json.loads(output)["status"] == "optimal"
    assert json.loads(output)["weight"] == whole["weight"]


def test_checkpoint_refusals(mw, example, hopeless):
    assert "cannot write" in mw.run(hopeless, "--checkpoint", "no/folder", code=2).stderr
    mw.run(example, "--checkpoint", "saved")
    before = (mw.folder / "saved").read_bytes()
    assert "another graph" in mw.run(hopeless, "--checkpoint", "saved", code=2).stderr
    assert (mw.folder / "saved").read_bytes() == before


def test_a_full_disk_keeps_the_last_checkpoint_and_the_search(mw, hopeless):
    process = mw.start(hopeless, "--quiet", "--checkpoint", "saved", "--checkpoint-every", 0.05,
                       "--time-limit", 100)
    wait_for((mw.folder / "saved").exists)
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (10, 10))
    assert "the previous one is kept" in process.stderr.readline()
    assert process.poll() is None
    process.terminate()
    assert "weight" in process.communicate(timeout=60)[0]
    mw.run(hopeless, "--checkpoint", "saved", "--time-limit", 0.5, code=3)


# The graph of each stored checkpoint NAME-vVERSION.checkpoint, and its optimum.
STORED = {"clique": ("gnp 220 0.8", 3191), "independent-set": ("gnp 260 0.03", 9365)}
STORED_FILES = sorted(Path(__file__).parent.glob("*-v*.checkpoint"))


def format_version(path):
    return int(path.read_bytes().split(b"\n")[0].removeprefix(b"mwclique checkpoint "))


def test_every_format_version_has_stored_checkpoints(mw, example):
    mw.run(example, "--checkpoint", "saved")
    versions = range(1, format_version(mw.folder / "saved") + 1)
    assert {(path.name, format_version(path)) for path in STORED_FILES} == {
        (f"{name}-v{version}.checkpoint", version) for name in STORED for version in versions}


@pytest.mark.parametrize("path", STORED_FILES, ids=lambda path: path.stem)
def test_stored_checkpoints_resume(mw, path):
    problem = path.stem.rpartition("-v")[0]
    graph, optimum = STORED[problem]
    words = [mw.generate(*graph.split()), "--problem", problem, "--checkpoint", "saved"]
    shutil.copy(path, mw.folder / "saved")
    saved = mw.json(*words, "--time-limit", 0, code=3)
    assert saved["nodes"] > 1000 and saved["weight"] <= optimum < saved["upper_bound"]
    result = mw.json(*words)
    assert (result["status"], result["weight"]) == ("optimal", optimum)
    mw.run("verify", words[0], "-", input=json.dumps(result))


def test_a_version_1_checkpoint_of_weights_that_now_have_tiers_resumes(mw):
    lines = (mw.folder / mw.generate("gnp", 220, 0.8)).read_text().splitlines()
    weights = [f"n {v} {v % 200 + 1}000000000000" for v in range(1, 220)] + ["n 220 0.000001"]
    graph = mw.write("tiers", "\n".join([line for line in lines if line[0] != "n"] + weights))
    fresh = mw.json(graph)
    shutil.copy(Path(__file__).parent / "rounded.checkpoint", mw.folder / "saved")
    assert mw.json(graph, "--checkpoint", "saved", "--time-limit", 0, code=3)["nodes"] > 1000
    for _ in range(2):
        resumed = mw.json(graph, "--checkpoint", "saved")
        assert (resumed["status"], resumed["weight"]) == ("optimal", fresh["weight"])
