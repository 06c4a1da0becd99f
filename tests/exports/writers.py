"""Random graphs with awkward names, and the ways in which real libraries write them."""

import itertools
import random
from dataclasses import dataclass, field

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

WORDS = "Alice Bob Carol Dave Eve Frank Grace Heidi Ivan Judy Ken Liz Moe Ned Olga Pat".split()
ODD = ["#tag", "%pct", "a,b", "x;y", "p|q", 'say"hi', "it's", "R&D", "<b>", "Gène", "名前", "007",
       "7", "1e3", "-1", "NA", "None", "c", "e", "p", "source", "(x)", "{y}", "a\\b", "1.50", "1.5"]

# The names of n vertices. Those of SPACED cannot stand in a file that is split at spaces.
STYLES = {
    "from 0": lambda n, _: list(range(n)),
    "from 1": lambda n, _: list(range(1, n + 1)),
    "sparse": lambda n, rng: rng.sample(range(10**6), n),
    "genes": lambda n, _: [f"g{i}" for i in range(1, n + 1)],
    "words": lambda n, rng: rng.sample(WORDS, n),
    "hashtags": lambda n, rng: [rng.choice(["#t", "u", "%p"]) + str(i) for i in range(n)],
    "commas": lambda n, _: [f"{i // 4},{i % 4}" for i in range(n)],
    "odd": lambda n, rng: rng.sample(ODD, n),
    "places": lambda n, _: [f"Port {i}" for i in range(n)],
    "towns": lambda n, rng: [f"{word}, North" for word in rng.sample(WORDS, n)],
    "some spaces": lambda n, rng: [w + rng.choice(["", " Lee"]) for w in rng.sample(WORDS, n)],
}
SPACED = {"places", "towns", "some spaces"}
PLAIN = {"from 0", "from 1", "sparse", "genes", "words"}


def random_graph(seed):
    rng = random.Random(seed)
    style = list(STYLES)[seed % len(STYLES)]
    names = STYLES[style](rng.randint(5, 16), rng)
    graph = nx.Graph(style=style)
    graph.add_nodes_from((name, {"weight": rng.choice([rng.randint(1, 50), 2.5])})
                         for name in names)
    pairs = list(itertools.combinations(names, 2))
    chosen = rng.sample(pairs, max(5, int(len(pairs) * rng.choice([0.15, 0.4, 0.8]))))
    whole = rng.random() < 0.5
    for pair in chosen if rng.random() < 0.5 else [pair for pair in pairs if pair in chosen]:
        graph.add_edge(*pair, weight=rng.randint(1, 9) if whole else rng.randint(1, 99) / 100)
    return graph


@dataclass
class Export:
    """A file that has just been written, and the graph that it stands for."""

    name: str
    graph: nx.Graph
    must_read: bool = False
    weighted: bool = False
    options: list = field(default_factory=list)


def bare(graph):
    return nx.Graph(list(graph.edges))


def numbered(graph, first):
    return nx.convert_node_labels_to_integers(graph, first)


def holds(graph, separator):
    """Whether names hold the separator, so that a writer without quotes loses the graph."""
    return any(separator in str(name) for name in graph)


def by_networkx(graph, path):
    style, linked = graph.graph["style"], bare(graph)
    nx.write_edgelist(graph, path)
    yield Export("write_edgelist", linked, style not in SPACED)
    nx.write_edgelist(linked, path)
    yield Export("write_edgelist, no attributes", linked, style not in SPACED)
    for separator in " \t,;":
        if holds(graph, separator):
            continue
        for data in (True, False, ["weight"]):
            nx.write_edgelist(graph, path, delimiter=separator, data=data)
            yield Export(f"write_edgelist {separator!r} {data}", linked,
                         separator == " " and style in PLAIN and data is False)
        nx.write_adjlist(graph, path, delimiter=separator)
        yield Export(f"write_adjlist {separator!r}", graph)
        yield Export(f"write_adjlist {separator!r}, declared", graph, style in PLAIN,
                     options=["--format", "adjlist"])
    for write in (nx.write_graphml, nx.write_gml):
        write(graph, path)
        yield Export(write.__name__, graph, True, True)
    nx.write_graphml(graph, path, infer_numeric_types=True, named_key_ids=True, prettyprint=False)
    yield Export("write_graphml, named keys", graph, True, True)
    for write, header in itertools.product((nx.write_graph6, nx.write_sparse6), (True, False)):
        write(numbered(graph, 0), path, header=header)
        yield Export(f"{write.__name__} {header}", numbered(graph, 0), True)
    floats = graph.copy()  # NetworkX 3.7 wants one type for an attribute of GEXF
    nx.set_node_attributes(floats, {v: float(w) for v, w in graph.nodes(data="weight")}, "weight")
    for write, written in ((nx.write_multiline_adjlist, graph), (nx.write_gexf, floats)):
        write(written, path)
        yield Export(write.__name__, graph)
    nx.write_pajek(nx.relabel_nodes(linked, str), path)
    yield Export("write_pajek", linked)


def by_igraph(graph, path):
    style = graph.graph["style"]
    other = igraph.Graph.from_networkx(graph)
    other.vs["name"] = [str(name) for name in other.vs["_nx_name"]]
    del other.vs["_nx_name"]
    other.write_edgelist(path)
    yield Export("igraph edgelist", bare(numbered(graph, 0)), True)
    other.write_graphml(path)
    yield Export("igraph graphml", graph, True, True)
    other.write_gml(path)
    yield Export("igraph gml", graph, True, True)
    other.write_adjacency(path)
    yield Export("igraph adjacency", numbered(graph, 1), True)
    for write in (other.write_dot, other.write_pajek, other.write_leda):
        write(path)
        yield Export(f"igraph {write.__name__}", graph)
    if style not in SPACED and all(str(name).isascii() for name in graph):
        for weights in ("weight", None):
            other.write_ncol(path, weights=weights)
            yield Export(f"igraph ncol {weights}", bare(graph), style in PLAIN and not weights)
            if holds(graph, "#"):
                continue
            other.write_lgl(path, weights=weights)
            yield Export(f"igraph lgl {weights}", graph)


def by_pandas(graph, path):
    style, linked = graph.graph["style"], bare(graph)
    edges = nx.to_pandas_edgelist(graph)
    frames = {"titled": edges, "pairs": edges[["source", "target"]],
              "untitled": pd.DataFrame(list(graph.edges)),
              "own titles": pd.DataFrame(list(graph.edges), columns=["who", "whom"]),
              "shuffled": edges[["source", "target"]].sample(frac=1, random_state=1),
              "weight first": edges[["weight", "target", "source"]]}
    for (name, frame), separator, index, header in itertools.product(
            frames.items(), ",\t ", (True, False), (True, False)):
        # Byte for byte, these are plain lists of another graph.
        if name == "untitled" and header and not index and (0 in linked or separator == " "):
            continue
        if name == "own titles" and header and not index and separator == " ":
            continue
        if name == "weight first" and not header:
            continue
        frame.to_csv(path, sep=separator, index=index, header=header)
        is_default = separator == "," and index and header
        yield Export(f"to_csv {name} {separator!r} index={index} header={header}", linked,
                     is_default and style != "odd")
    if style in ("from 0", "from 1", "sparse"):
        frames["pairs"].astype({"target": float}).to_csv(path, index=False)
        yield Export("to_csv floats", linked)
    matrix = nx.to_pandas_adjacency(graph)
    for index, header in itertools.product((True, False), repeat=2):
        matrix.to_csv(path, index=index, header=header)
        yield Export(f"adjacency index={index} header={header}",
                     graph if index or header else numbered(graph, 1), index and header)


def by_pandas_with_weights(graph, path):
    nx.to_pandas_edgelist(graph).to_csv(path)
    weights = pd.Series(dict(graph.nodes(data="weight")))
    table = weights.rename_axis("node").reset_index(name="weight")
    tables = {"series": weights, "named series": weights.rename("weight"), "table": table,
              "untitled": pd.DataFrame(list(weights.items()))}
    for (name, frame), separator, header in itertools.product(tables.items(), ",\t", (True, False)):
        frame.to_csv(f"{path}.weights", sep=separator, header=header)
        yield Export(f"weights {name} {separator!r} header={header}", graph,
                     header and graph.graph["style"] in PLAIN, True,
                     ["--weights", f"{path}.weights"])


def by_scipy(graph, path):
    matrix = nx.to_scipy_sparse_array(graph, format="coo")
    zeroed = scipy.sparse.coo_array(np.ones(matrix.shape))
    zeroed.data = matrix.toarray().ravel()
    forms = {"sparse": (matrix, {}), "dense": (matrix.toarray(), {}), "zeros": (zeroed, {}),
             "general": (matrix, {"symmetry": "general"}),
             "pattern": (matrix, {"field": "pattern"}),
             "complex": (matrix * 1j, {}), "triangle": (scipy.sparse.triu(matrix), {})}
    for name, (form, keywords) in forms.items():
        with open(path, "wb") as stream:
            scipy.io.mmwrite(stream, form, **keywords)
        yield Export(f"mmwrite {name}", numbered(graph, 1), True)
    for separator, spelling in itertools.product(" ,", ("%.18e", "%g")):
        np.savetxt(path, matrix.toarray(), spelling, separator)
        yield Export(f"savetxt {separator!r} {spelling}", numbered(graph, 1), True)


WRITERS = (by_networkx, by_igraph, by_pandas, by_pandas_with_weights, by_scipy)
