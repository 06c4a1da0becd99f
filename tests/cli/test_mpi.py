import json
import os

import pytest


@pytest.fixture
def ranks(mw, example):
    if not mw.json("info")["mpi"]:
        pytest.skip("this build has no MPI")
    root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    return lambda count: ["mpirun", *root, "--oversubscribe", "--bind-to", "none", "--host",
                          f"localhost:{count}", "--mca", "btl", "self,vader", "-np", str(count)]


def brute_force(text):
    rows = [line.split() for line in text.splitlines()]
    weights = {row[1]: int(row[2]) for row in rows if row[0] == "n"}
    edges = {frozenset(row[1:]) for row in rows if row[0] == "e"}

    def best(candidates):
        return max((weights[v] + best([u for u in candidates[:i] if {u, v} in edges])
                    for i, v in enumerate(candidates)), default=0)
    return best(list(weights))


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_ranks_find_the_optimum(mw, ranks, count):
    small = mw.generate("gnp", 50, 0.6, "--seed", count)
    result = mw.json(small, "--mpi", launcher=ranks(count))
    assert result["weight"] == brute_force((mw.folder / small).read_text())
    assert result["ranks"] == count
    large = mw.generate("gnp", 230, 0.75, "--seed", count)
    result = mw.json(large, "--mpi", "--threads", 2, launcher=ranks(count))
    assert (result["status"], result["weight"]) == ("optimal", mw.json(large)["weight"])


def test_ranks_stop_and_resume(mw, ranks, hopeless):
    words = [hopeless, "--json", "--checkpoint", "saved", "--checkpoint-every", 0.2]
    first = json.loads(mw.run(*words, "--mpi", "--time-limit", 3, launcher=ranks(3), code=3).stdout)
    second = json.loads(mw.run(*words, "--time-limit", 1, code=3).stdout)
    assert 0 < first["weight"] <= second["weight"] < second["upper_bound"] <= first["upper_bound"]
    assert 0 < first["nodes"] < second["nodes"]


def test_a_build_without_mpi_says_so(mw, example):
    if mw.json("info")["mpi"]:
        pytest.skip("this build has MPI")
    assert "no MPI support" in mw.run(example, "--mpi", code=2).stderr
