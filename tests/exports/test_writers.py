"""What NetworkX, igraph, pandas and SciPy write gives the same graph or exit 2, never another."""

import json
import os
import subprocess
from pathlib import Path

import networkx as nx
import pytest
from writers import STYLES, WRITERS, random_graph

SOLVER = os.environ.get("MWCLIQUE", str(Path(__file__).parents[2] / "build" / "mwclique"))
SEEDS = range(round(len(STYLES) * float(os.environ.get("MWCLIQUE_TEST_EFFORT", 1))))


def fault_of(export, path):
    """The maximal cliques with their weights tell all vertices, edges and names."""
    done = subprocess.run([SOLVER, "enumerate", path, "--json", *export.options],
                          capture_output=True, text=True, timeout=120)
    if done.returncode == 2 and path in done.stderr and not export.must_read:
        return None
    if done.returncode != 0:
        return done.stderr
    found = {(frozenset(map(str, clique["vertices"])), clique["weight"])
             for clique in map(json.loads, done.stdout.splitlines())}
    weights = {v: w if export.weighted else 1 for v, w in export.graph.nodes(data="weight")}
    expected = {(frozenset(map(str, clique)), sum(map(weights.get, clique)))
                for clique in nx.find_cliques(export.graph)}
    return None if found == expected else f"another graph: {done.stderr}"


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("writer", WRITERS)
def test_each_file_gives_its_graph_or_is_refused(writer, tmp_path):
    path = str(tmp_path / "graph")
    faults = []
    for seed in SEEDS:
        for export in writer(random_graph(seed), path):
            if fault := fault_of(export, path):
                faults.append(f"seed {seed}, {export.name}: {fault}{Path(path).read_text()[:120]}")
    assert not faults, "\n\n".join(faults)
