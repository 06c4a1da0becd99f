"""instances/fetch.py, against a server of the test's own."""

import bz2
import functools
import gzip
import hashlib
import http.server
import os
import subprocess
import sys
import threading

import pytest

TEXT = b"p edge 2 1\ne 1 2\n"


@pytest.fixture
def fetch(mw):
    served = mw.folder / "served" / "owner" / "graphs" / "HEAD"
    served.mkdir(parents=True)
    files = {"plain": TEXT, "packed": gzip.compress(TEXT), "altered": TEXT + b"c\n",
             "bzipped": bz2.compress(TEXT), "cut": gzip.compress(TEXT)[:20]}
    for name, data in files.items():
        (served / name).write_bytes(data)
    sources = {name: (f"owner/graphs:{name}", TEXT) for name in [*files, "absent"]}
    sources["made"] = ("generate hamming 3 2", mw.run("generate", "hamming", 3, 2).stdout.encode())
    mw.write("catalog", "instance\tfamily\tset\tsource\tsha256\n" + "".join(
        f"{name}\tf\tquick\t{source}\t{hashlib.sha256(text).hexdigest()}\n"
        for name, (source, text) in sources.items()))
    handler = functools.partial(http.server.SimpleHTTPRequestHandler,
                                directory=served.parents[2])
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield lambda *names: subprocess.run(
            [sys.executable, mw.root / "instances" / "fetch.py", "--catalog", "catalog",
             "--folder", "out", "--solver", mw.path, "--server",
             f"http://127.0.0.1:{server.server_port}", *names],
            cwd=mw.folder, env=os.environ | {"no_proxy": "*"}, capture_output=True, text=True,
            timeout=60)
        server.shutdown()


def test_good_graphs_are_kept_and_bad_ones_reported(mw, fetch):
    done = fetch()
    assert done.returncode == 1
    assert [line.split(":")[0] for line in done.stderr.splitlines()] == ["altered", "cut", "absent"]
    assert "wrong checksum" in done.stderr
    out = mw.folder / "out" / "f"
    assert sorted(os.listdir(out)) == [f"{name}.clq.gz"
                                       for name in ("bzipped", "made", "packed", "plain")]
    assert gzip.decompress((out / "packed.clq.gz").read_bytes()) == TEXT


def test_only_what_is_missing_or_damaged_is_fetched_again(mw, fetch):
    assert fetch("plain", "packed").returncode == 0
    (mw.folder / "out" / "f" / "plain.clq.gz").write_text("damaged")
    assert fetch("plain", "packed").stdout == "plain: fetched\npacked: present\n"
    assert fetch("unknown").returncode == 2
