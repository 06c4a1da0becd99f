"""--output and --checkpoint: both replace a file in one step."""

import json
import os
import re
import resource
import subprocess

import pytest
from processes import wait_for

OPTIONS = ["--output", "--checkpoint"]


def test_the_result_goes_to_the_file_alone(mw, example):
    assert mw.run(example, "--json", "--output", "result").stdout == ""
    mw.run("verify", example, "result")
    assert mw.run(example, "--output", "result").stdout == ""
    assert re.search(r"^weight +6$", (mw.folder / "result").read_text(), re.MULTILINE)
    assert sorted(os.listdir(mw.folder)) == [example, "result"]
    assert mw.json(example, "--output", "-")["weight"] == 6


@pytest.mark.parametrize("path, cause", [
    ("no/folder", "No such file"), (".", "Is a directory"), ("loop", "symbolic links"),
    ("", "empty")])
def test_a_useless_path_is_refused_before_the_search(mw, hopeless, path, cause):
    (mw.folder / "loop").symlink_to("loop")
    assert cause in mw.run(hopeless, "--output", path, code=2).stderr


@pytest.mark.parametrize("path", ["example.clq", "./link", "weights", "folder/../saved"])
def test_the_result_never_overwrites_what_the_run_needs(mw, example, path):
    (mw.folder / "link").symlink_to(example)
    (mw.folder / "folder").mkdir()
    mw.write("weights", "1\n" * 6)
    done = mw.run(example, "--weights", "weights", "--checkpoint", "saved", "--output", path,
                  code=2)
    assert "would overwrite" in done.stderr
    assert mw.json(example, "--weights", "weights")["weight"] == 3


def test_a_failed_run_keeps_the_previous_result(mw):
    mw.write("result", "previous")
    mw.run(mw.write("bad.clq", "p edge 2 1\ne 1 3\n"), "--output", "result", code=2)
    assert (mw.folder / "result").read_text() == "previous"


def test_a_result_that_the_disk_cannot_take_is_printed(mw, example):
    mw.write("result", "previous")
    done = mw.run(example, "--json", "--output", "result", code=1,
                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10)))
    assert json.loads(done.stdout)["weight"] == 6 and "cannot write the result" in done.stderr
    assert (mw.folder / "result").read_text() == "previous"
    assert not (mw.folder / "result.partial").exists()


def test_streams_are_written_and_not_replaced(mw, example):
    mw.write("log", "earlier\n")
    (mw.folder / "stdout").symlink_to("/proc/self/fd/1")  # as /dev/stdout is
    with (mw.folder / "log").open("a") as log:
        assert mw.start(example, "--output", "stdout", stdout=log).wait(timeout=60) == 0
    assert (mw.folder / "log").read_text().startswith("earlier\nstatus")
    os.mkfifo(mw.folder / "pipe")
    reader = os.open(mw.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    mw.run(example, "--json", "--output", "pipe")
    assert json.loads(os.read(reader, 1 << 16))["weight"] == 6
    os.close(reader)


@pytest.mark.parametrize("option", OPTIONS)
def test_links_and_permissions_stay(mw, example, option):
    (mw.folder / "scratch").mkdir()
    (mw.folder / "first").symlink_to("scratch/second")
    (mw.folder / "scratch" / "second").symlink_to("file")
    file = mw.folder / "scratch" / "file"
    mw.run(example, option, "first")
    file.chmod(0o600)
    mw.run(example, option, "first")
    assert (mw.folder / "first").is_symlink() and (mw.folder / "scratch" / "second").is_symlink()
    assert file.stat().st_size > 0 and file.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("option", OPTIONS)
def test_the_file_is_synced_before_the_rename_and_the_folder_after(mw, example, option):
    strace = ["strace", "-f", "-y", "-o", mw.folder / "calls", "-e", "trace=fsync,/^rename"]
    if subprocess.run([*strace, "true"]).returncode != 0:
        pytest.skip("this system does not allow tracing")
    mw.run(example, option, "file", launcher=strace,
           env={**os.environ, "ASAN_OPTIONS": "detect_leaks=0"})  # which cannot work when traced
    folder = re.escape(str(mw.folder.resolve()))
    assert re.search(rf"fsync\(\d+<{folder}/file.partial>.*\n.*rename.*\n.*fsync\(\d+<{folder}>",
                     (mw.folder / "calls").read_text())


def test_saving_goes_on_once_the_disk_has_room_again(mw, hopeless):
    process = mw.start(hopeless, "--quiet", "--checkpoint", "disk/saved", "--checkpoint-every",
                       0.05, preexec_fn=(mw.folder / "disk").mkdir)
    wait_for((mw.folder / "disk" / "saved").exists)
    (mw.folder / "disk").rename(mw.folder / "away")
    assert "the previous one is kept" in process.stderr.readline()
    (mw.folder / "disk").mkdir()
    wait_for((mw.folder / "disk" / "saved").exists)
    assert process.poll() is None
