"""A system that is too old is told so before anything is installed or compiled."""

import os
import shutil
import subprocess

import pytest

# Stand-ins for the package tools of a system whose packages are all of one $VERSION.
TOOLS = {
    "dpkg-query": 'case $3 in *Version*) echo "$VERSION" ;;'
                  ' *) echo "installed $HAS $HAS:all " ;; esac',
    "apt-cache": 'echo "  Candidate: $VERSION"',
    "apt-get": 'echo "apt-get $1" >&2',
    "sudo": 'exec "$@"',
}


def install_packages(mw, **system):
    if not shutil.which("dpkg"):
        pytest.skip("this system has no dpkg")
    for name, text in TOOLS.items():
        (mw.folder / mw.write(name, f"#!/bin/sh\n{text}\n")).chmod(0o755)
    script = "set -euo pipefail; source scripts/lib.sh; install_packages build"
    return subprocess.run(["bash", "-c", script], cwd=mw.root, text=True, capture_output=True,
                          env={"PATH": f"{mw.folder}:{os.environ['PATH']}", **system})


@pytest.mark.parametrize("installed, version, complaint", [
    ("bash", "0.16.0-2", "libhwy-dev 1.0.3 or later is needed, and this system has 0.16.0-2"),
    ("bash", "(none)", "libhwy-dev 1.0.3 or later is needed, and this system has none"),
    ("g++", "4:11.2.0-1ubuntu1", "g++ 12 or later is needed, and this system has 11.2.0")])
def test_old_packages_are_named_and_not_installed(mw, installed, version, complaint):
    done = install_packages(mw, HAS=installed, VERSION=version)
    assert done.returncode == 1 and complaint in done.stderr
    assert "apt-get install" not in done.stderr


def test_new_packages_are_installed(mw):
    done = install_packages(mw, HAS="g++", VERSION="4:14.2.0-1")
    assert done.returncode == 0 and "apt-get install" in done.stderr


def test_cmake_names_an_old_highway(mw):
    (mw.folder / "hwy").mkdir()
    mw.write("hwy/base.h", "")
    mw.write("hwy/highway.h", "#define HWY_MAJOR 0\n#define HWY_MINOR 16\n#define HWY_PATCH 0\n")
    done = subprocess.run(["cmake", "-G", "Ninja", "-S", mw.root, "-B", mw.folder / "build",
                           f"-DMWCLIQUE_HIGHWAY_INCLUDE={mw.folder}"],
                          text=True, capture_output=True)
    assert done.returncode != 0 and "Highway 1.0.3 or later, and found 0.16.0" in done.stderr
