import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SOLVER = os.environ.get("MWCLIQUE", str(ROOT / "build" / "mwclique"))
TIMEOUT = 120


class Mwclique:
    """Runs the executable in a scratch folder."""

    path = SOLVER
    root = ROOT

    def __init__(self, folder):
        self.folder = folder

    def run(self, *words, code=0, launcher=(), **keywords):
        done = subprocess.run([*launcher, SOLVER, *map(str, words)], cwd=self.folder, text=True,
                              capture_output=True, timeout=TIMEOUT, **keywords)
        assert done.returncode == code, done.stderr
        return done

    def json(self, *words, **keywords):
        return json.loads(self.run(*words, "--json", **keywords).stdout)

    def start(self, *words, **keywords):
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **keywords}
        return subprocess.Popen([SOLVER, *map(str, words)], cwd=self.folder, text=True, **streams)

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def generate(self, *words):
        return self.write("-".join(map(str, words)), self.run("generate", *words).stdout)


@pytest.fixture
def mw(tmp_path):
    return Mwclique(tmp_path)


@pytest.fixture
def example(mw):
    """The running example of W. A. Tavares, 2016. Its heaviest clique is {1, 2}."""
    weights = "".join(f"n {v} {w}\n" for v, w in enumerate([3, 3, 2, 2, 2, 1], 1))
    edges = "".join(f"e {u} {v}\n" for u, v in "12 15 23 34 45 36 46 56".split())
    return mw.write("example.clq", f"c cutoff: 5\np edge 6 8\n{weights}{edges}")


@pytest.fixture
def hopeless(mw):
    return mw.generate("gnp", 600, 0.9)


@pytest.fixture
def shared():
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the benchmark data in ../shared is absent")
    return folder
