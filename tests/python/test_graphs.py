"""Each kind of graph and of weight, and what is refused."""

import math
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import mwclique

PAW = np.array([[0, 1, 1, 0], [1, 0, 1, 0], [1, 1, 0, 1], [0, 0, 1, 0]])
PAIR = {"a": "b", "b": "", "c": ""}


def test_a_numbered_file(root):
    path = root / "instances" / "random200.clq"
    result = mwclique.solve(path)
    assert (result.status, result.weight, result.bound) == ("optimal", 2294, 2294)
    assert result.vertices[:3] == [6, 35, 90] and not result.rounded
    assert mwclique.solve(str(path), "unit").weight == mwclique.solve(path, [1] * 200).weight
    assert 6 not in mwclique.solve(path, forbid=[6]).vertices


def test_a_file_with_labels(tmp_path):
    path = tmp_path / "g.txt"
    path.write_text("oak elm\nelm fïr\nfïr fïr\n")
    with pytest.warns(UserWarning, match="loop"):
        solver = mwclique.Solver(path, format="edges")
    assert sorted(solver.solve({"oak": 1, "elm": 1, "fïr": 2}).vertices) == ["elm", "fïr"]
    with pytest.raises(TypeError, match="mapping"):
        solver.solve([1, 2, 3])
    weights = tmp_path / "w.txt"
    weights.write_text("oak 0.5\nelm 0.25\nfïr 2\n")
    assert mwclique.solve(path, weights, problem="independent-set", loops="conflict").weight == 0.5


def test_options_for_reading(tmp_path, root):
    table = tmp_path / "g.csv"
    table.write_text("id,from,to,score\n1,a,b,0.9\n2,b,c,0.8\n3,a,c,0.1\n")
    assert mwclique.solve(table, columns=["from", "to", "score"], min_edge=0.5).weight == 2
    assert mwclique.solve(table, columns="2,3", header=True).weight == 3
    graph = nx.Graph()
    graph.add_nodes_from([("a", {"size": 2, "weight": 1}), ("b", {"size": 1, "weight": 3})])
    nx.write_graphml(graph, tmp_path / "g.graphml")
    assert mwclique.solve(tmp_path / "g.graphml").vertices == ["b"]
    assert mwclique.solve(tmp_path / "g.graphml", "size").vertices == ["a"]
    with pytest.raises(ValueError):
        mwclique.solve(root / "instances/random200.clq", "misspelled.txt")


def test_bad_files(tmp_path):
    path = tmp_path / "g.clq"
    with pytest.raises(FileNotFoundError):
        mwclique.solve(path)
    path.write_text("p edge 2 1\ne 1 3\n")
    with pytest.raises(ValueError, match="g.clq:2"):
        mwclique.solve(path)
    with pytest.raises(ValueError, match="time-limt"):
        mwclique.solve(path, time_limt=1)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_networkx_labels_and_attributes(kind):
    graph = kind(nx.grid_2d_graph(3, 3))
    graph.add_edges_from([((0, 0), (0, 0)), ((0, 0), (0, 1))])
    assert mwclique.solve(graph, problem="independent-set").weight == 5
    assert mwclique.solve(graph, problem="independent-set", loops="conflict").weight == 4
    graph.nodes[2, 2]["weight"], graph.nodes[2, 1]["weight"] = 5, 2.5
    result = mwclique.solve(graph)
    assert (result.vertices, result.weight) == ([(2, 1), (2, 2)], 7.5)
    assert mwclique.solve(graph, "unit").weight == 2
    assert mwclique.solve(graph.subgraph([(2, 2), (1, 2), (0, 0)])).weight == 6
    with pytest.raises(ValueError, match=r"vertex \(0, 0\) has no attribute 'weight'"):
        mwclique.solve(graph, "weight")
    with pytest.raises(ValueError, match=r"vertices \(0, 0\) and \(1, 1\) are not adjacent"):
        mwclique.solve(graph, require=[(0, 0), (1, 1)])


def test_integer_labels_out_of_order():
    graph = nx.Graph([(2, 0), (1, 3.0)])
    assert mwclique.solve(graph, {0: 5, 1: 1, 2: 5, 3: 1}).vertices == [2, 0]


def test_igraph():
    graph = igraph.Graph.Adjacency(PAW.tolist(), mode="undirected")
    assert mwclique.solve(graph).vertices == [0, 1, 2]
    graph.vs["name"], graph.vs["weight"], graph.vs["size"] = list("wxyz"), [1, 1, 1, 5], [4] * 4
    assert mwclique.solve(graph).vertices == ["y", "z"]
    assert mwclique.solve(graph, "size").weight == 12


@pytest.mark.parametrize("kind", [
    np.array, np.asmatrix, lambda a: a > 0, lambda a: a / 3 + np.eye(4), scipy.sparse.csr_matrix,
    scipy.sparse.csc_array, scipy.sparse.coo_array, scipy.sparse.dok_array, scipy.sparse.lil_array])
@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_matrices(kind):
    assert mwclique.solve(kind(PAW)).vertices == [0, 1, 2]
    assert mwclique.solve(kind(PAW), np.array([1, 1, 1, 2.5], np.float32)).weight == 3.5
    with pytest.raises(ValueError, match="not symmetric"):
        mwclique.solve(kind(np.triu(PAW)))


def test_a_stored_zero_is_no_edge():
    matrix = scipy.sparse.csr_array(([0, 0], ([0, 1], [1, 0])), shape=(2, 2))
    assert (mwclique.solve(matrix).weight, matrix.nnz) == (1, 2)


@pytest.mark.parametrize("graph", [{}, nx.Graph(), igraph.Graph(), np.zeros((0, 0)),
                                   scipy.sparse.csr_array((0, 0))])
def test_empty_graphs(graph):
    result = mwclique.solve(graph)
    assert (result.status, result.vertices, result.weight) == ("optimal", [], 0)


@pytest.mark.parametrize("graph, keywords, error, message", [
    (nx.DiGraph([(0, 1)]), {}, ValueError, "directed"),
    (igraph.Graph([(0, 1)], directed=True), {}, ValueError, "directed"),
    (np.ones((2, 3)), {}, ValueError, "square"),
    (np.array([[0, 1], [2, 0]]), {}, ValueError, r"\[0, 1\] is 1, but \[1, 0\] is 2"),
    (np.array([[0, math.nan], [math.nan, 0]]), {}, ValueError, "NaN"),
    (scipy.sparse.csr_array([[math.nan]]), {}, ValueError, "NaN"),
    ([(0, 1)], {}, TypeError, "not list"),
    (PAIR, {"weights": [1, math.nan, 1]}, ValueError, "vertex 'b'.*nan"),
    (PAIR, {"weights": [1, 1, Decimal("inf")]}, ValueError, "vertex 'c'"),
    (PAIR, {"weights": [1, "2", 1]}, TypeError, "not a number"),
    (PAIR, {"weights": [1, 2]}, ValueError, "2 weights for 3 vertices"),
    (PAIR, {"weights": {"a": 1}}, ValueError, "no weight for vertex 'b'"),
    (PAIR, {"weights": "mass"}, ValueError, "no vertex attribute 'mass'"),
    (PAIR, {"cutoff": math.nan}, ValueError, "cutoff"),
    (PAIR, {"time_limit": -1}, ValueError, "time limit"),
    (PAIR, {"threads": -1}, ValueError, "threads"),
    (PAIR, {"problem": "coloring"}, ValueError, "vertex-cover"),
    (PAIR, {"algorithm": "guess"}, ValueError, "unknown algorithm"),
    (PAIR, {"emphasis": "speed"}, ValueError, "proof, bound, solution"),
    (PAIR, {"memory_limit": "plenty"}, ValueError, "memory limit"),
    (PAIR, {"require": ["d"]}, ValueError, "no vertex 'd'"),
    (PAIR, {"require": "ab"}, TypeError, "collection"),
    (PAIR, {"start": ["a", "c"]}, ValueError, "'a' and 'c' are not adjacent"),
    (PAIR, {"time_limt": 1}, TypeError, "time_limt")])
def test_refusals(graph, keywords, error, message):
    with pytest.raises(error, match=message):
        mwclique.solve(graph, **keywords)


@pytest.mark.parametrize("weights, total", [
    ([0.1, 0.2, 0.25], 0.3),
    ([2 ** 62, 2 ** 62, 2 ** 63 - 1], 2 ** 63),
    ([10 ** 50, 1, 10 ** 50], 10 ** 50 + 1),
    ([np.int8(100), np.uint64(100), True], 200),
    ([Decimal("1e20"), Decimal("1e-20"), 3], Decimal(f"1{'0' * 20}.{'0' * 19}1")),
    ([Fraction(1, 3), Fraction(1, 7), 0.25], Fraction(10, 21))])
def test_weights_are_exact_and_keep_their_type(weights, total):
    result = mwclique.solve(PAIR, weights)
    assert (result.weight, result.bound, type(result.weight)) == (total, total, type(total))
    assert not result.rounded and result.tolerance == 0
    tie = mwclique.solve(PAIR, weights, cutoff=total)
    assert (tie.status, tie.weight, tie.bound) == ("none_above_cutoff", None, total)
    just_below = Fraction(str(total)) - Fraction(1, 3 ** 200)
    assert mwclique.solve(PAIR, weights, cutoff=just_below).weight == total


@pytest.mark.parametrize("problem", ["independent-set", "vertex-cover"])
@pytest.mark.parametrize("weights", [
    [3 ** 100 + 7 ** v for v in range(60)], [Fraction(1, 10 ** 6 + v) for v in range(60)],
    [1000 * 0.7 ** v for v in range(60)]])
def test_rounding_is_reported_and_the_bound_holds(problem, weights):
    matching = {v: [v ^ 1] for v in range(60)}
    choose = max if problem == "independent-set" else min
    best = sum(Fraction(str(choose(weights[v:v + 2]))) for v in range(0, 60, 2))
    result = mwclique.solve(matching, weights, problem=problem)
    assert result.rounded and result.status == "optimal"
    if isinstance(weights[0], float):
        best = float(best)
    assert choose(result.weight, best) == best and choose(result.bound, best) == result.bound
    assert abs(result.weight - best) <= result.tolerance < best / 10 ** 12
