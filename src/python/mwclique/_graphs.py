"""From the caller's graph to the library's. No package is imported that the caller has not."""

from __future__ import annotations

import ctypes
import os
import re
import sys
import warnings
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import Any

from ._background import Task
from ._library import Handle, c, decode, encode

_WEIGHT_RULES = ("file", "unit", "dimacs-w")
_MIRROR_TOLERANCE = 1e-6  # relative: numpy.corrcoef, for one, is not symmetric to the last bit


class Labels:
    """The caller's names of the vertices, in the library's order."""

    def __init__(self, labels: Sequence[Any]) -> None:
        self.all = labels

    @cached_property
    def index(self) -> dict[Any, int]:
        return dict(zip(self.all, range(len(self.all))))

    def find(self, label: Hashable) -> int | None:
        return self.index.get(label)

    def vertices(self, labels: Iterable[Hashable], what: str) -> array[int]:
        if isinstance(labels, (str, bytes)):
            raise TypeError(f"{what} takes a collection of vertices, such as [{labels!r}]")
        vertices = array("I")
        for label in labels:
            vertex = self.find(label)
            if vertex is None:
                raise ValueError(f"{what}: the graph has no vertex {label!r}")
            vertices.append(vertex)
        return vertices

    def in_order(self, weights: Any) -> Sequence[Any]:
        if type(weights) is list:
            return weights
        if hasattr(weights, "keys"):
            try:
                return [weights[label] for label in self.all]
            except KeyError as error:
                raise ValueError(f"no weight for vertex {error.args[0]!r}") from None
        if isinstance(weights, (str, bytes, set, frozenset)) or not isinstance(weights, Iterable):
            raise TypeError(f"the weights must be a sequence or a mapping, not {weights!r}")
        return list(weights.tolist() if hasattr(weights, "tolist") else weights)

    def translate(self, message: str) -> str:
        """The library quotes vertices by their numbers."""
        return re.sub(r"'(\d+)'", lambda number: repr(self.all[int(number[1])]), message)


class _Names(Sequence[Any]):
    """A file's labels, each fetched when it is wanted."""

    def __init__(self, handle: Handle) -> None:
        self._handle = handle
        self._vertices = range(c.vertex_count(handle.pointer))

    def __len__(self) -> int:
        return len(self._vertices)

    def __getitem__(self, where: Any) -> Any:
        if isinstance(where, slice):
            return [self[v] for v in self._vertices[where]]
        return decode(c.vertex_name(self._handle.pointer, self._vertices[where]))


class FileLabels(Labels):
    """As in the command's JSON: integers where the format numbers its vertices, else strings."""

    def __init__(self, handle: Handle) -> None:
        self._handle = handle
        names = _Names(handle)
        self._numbered = bool(c.is_numbered(handle.pointer)) or not names
        first = int(names[0]) if self._numbered and names else 0
        super().__init__(range(first, first + len(names)) if self._numbered else names)

    def find(self, label: Hashable) -> int | None:
        vertex = ctypes.c_uint32()
        unknown = c.find_vertex(self._handle.pointer, encode(str(label)), vertex)
        return None if unknown else vertex.value

    def in_order(self, weights: Any) -> Sequence[Any]:
        if self._numbered:
            return super().in_order(weights)
        if not hasattr(weights, "keys"):
            raise TypeError("this file's vertices have labels and no order: "
                            "give the weights as a mapping")
        return super().in_order({str(label): weights[label] for label in weights.keys()})

    def translate(self, message: str) -> str:
        return message


def load_graph(handle: Handle, graph: Any, weights: Any,
               reading: Mapping[str, object]) -> tuple[Labels, Any]:
    """Returns the labels, and the weights that are still to be loaded, if any."""
    if isinstance(graph, (str, bytes, os.PathLike)):
        return _load_file(handle, graph, weights, dict(reading))
    for name, value in reading.items():
        if name != "loops":
            raise TypeError(f"unexpected argument {name!r}; options for reading need a path")
        _set_read_option(handle, name, value)
    attributes: list[Any] | None
    if _is_instance(graph, "networkx", "Graph"):
        labels, attributes = _load_networkx(handle, graph, weights)
    elif _is_instance(graph, "igraph", "Graph"):
        labels, attributes = _load_igraph(handle, graph, weights)
    elif _is_instance(graph, "numpy", "ndarray") or _is_sparse(graph):
        labels, attributes = _load_matrix(handle, graph), None
    elif isinstance(graph, Mapping):
        labels, attributes = _load_lists(handle, graph), None
    else:
        raise TypeError("the graph must be a path, a NetworkX or igraph graph, a SciPy or NumPy "
                        f"matrix, or a mapping to neighbors; not {type(graph).__name__}")
    return labels, _choose_weights(labels, weights, attributes)


def _is_instance(graph: object, module: str, name: str) -> bool:
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


def _is_sparse(graph: object) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(graph))


def _attribute(weights: Any) -> str:
    return weights if isinstance(weights, str) else "weight"


def _choose_weights(labels: Labels, weights: Any, attributes: list[Any] | None) -> Any:
    """`attributes` has None for each vertex that lacks the attribute."""
    if weights is not None and not isinstance(weights, str):
        return weights
    present = [value is not None for value in attributes or ()]
    if not labels.all or (weights in (None, "unit") and not any(present)):
        return None
    if attributes is None:
        raise ValueError(f"the graph has no vertex attribute {weights!r}")
    if all(present):
        return attributes
    if weights is not None:
        label = labels.all[present.index(False)]
        raise ValueError(f"vertex {label!r} has no attribute {weights!r}")
    return [1 if value is None else value for value in attributes]


def _set_read_option(handle: Handle, name: str, value: object) -> None:
    if isinstance(value, (list, tuple)):
        value = ",".join(map(str, value))
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    if value is not None:
        handle.check(
            c.set_read_option(handle.pointer, encode(name.replace("_", "-")), encode(text)))


def _is_attribute(weights: str) -> bool:
    return weights not in _WEIGHT_RULES and os.sep not in weights and not os.path.isfile(weights)


def _load_file(handle: Handle, path: Any, weights: Any,
               reading: dict[str, object]) -> tuple[Labels, Any]:
    rule = None
    if isinstance(weights, str) and _is_attribute(weights):
        reading["weight_attribute"], weights = weights, None
    elif isinstance(weights, (str, os.PathLike)):
        rule, weights = encode(os.fsdecode(weights)), None
    file_format = encode(str(reading.pop("format", None) or "auto"))
    for name, value in reading.items():
        _set_read_option(handle, name, value)
    if os.fsdecode(path) != "-":
        os.stat(path)  # for the usual FileNotFoundError
    for _ in Task(handle).run(c.read_graph, os.fsencode(path), file_format, rule):
        pass
    for line in decode(c.warnings(handle.pointer)).splitlines():
        warnings.warn(line, stacklevel=4)
    return FileLabels(handle), weights


def _load_lists(handle: Handle, lists: Mapping[Any, Any]) -> Labels:
    """A neighbor that is not a key is a vertex too."""
    rows = [list(row) for row in lists.values()]
    labels = list(dict.fromkeys(chain(lists, *rows)))
    return _load_rows(handle, labels, rows + [[]] * (len(labels) - len(rows)))


def _load_rows(handle: Handle, vertices: list[Any], rows: list[Any]) -> Labels:
    labels = Labels(vertices)
    ends: list[Any] = []
    for row in rows:
        ends += row
    neighbors = None
    if vertices == list(range(len(vertices))):
        try:
            neighbors = array("I", ends)
        except TypeError:  # such as 1.0 for vertex 1
            pass
    if neighbors is None:
        neighbors = array("I", list(map(labels.index.__getitem__, ends)))
    degrees = array("I", map(len, rows))
    handle.check(c.set_adjacency(handle.pointer, len(vertices), degrees.buffer_info()[0],
                                 neighbors.buffer_info()[0]))
    return labels


def _load_networkx(handle: Handle, graph: Any, weights: Any) -> tuple[Labels, list[Any]]:
    if graph.is_directed():
        raise ValueError("the graph is directed; to_undirected() gives one that is not")
    vertices, rows = list(graph), dict(graph.adjacency())
    labels = _load_rows(handle, vertices, [rows[v] for v in vertices])
    return labels, [value for _, value in graph.nodes(data=_attribute(weights))]


def _load_igraph(handle: Handle, graph: Any, weights: Any) -> tuple[Labels, list[Any] | None]:
    if graph.is_directed():
        raise ValueError("the graph is directed; as_undirected() gives one that is not")
    ends = array("I", list(chain.from_iterable(graph.get_edgelist())))
    handle.check(c.set_graph(handle.pointer, graph.vcount(), ends.buffer_info()[0], len(ends) // 2))
    known = graph.vs.attributes()
    names = graph.vs["name"] if "name" in known else []
    labels = Labels(names if len(set(names) - {None}) == graph.vcount() else range(graph.vcount()))
    return labels, graph.vs[_attribute(weights)] if _attribute(weights) in known else None


def _load_matrix(handle: Handle, matrix: Any) -> Labels:
    """Every entry but 0 is an edge."""
    numpy = sys.modules["numpy"]
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"the matrix must be square, but its shape is {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise TypeError(f"the matrix must hold real numbers, not {matrix.dtype}")
    size = matrix.shape[0]
    if _is_sparse(matrix):
        matrix = matrix.tocsr(copy=True)
        matrix.sum_duplicates()
        matrix.eliminate_zeros()
        mirror = matrix.tocsc()
        rows = numpy.repeat(numpy.arange(size, dtype=numpy.uint32), numpy.diff(matrix.indptr))
        columns, values, mirrored = matrix.indices, matrix.data, mirror.data
        if not (numpy.array_equal(matrix.indptr, mirror.indptr)
                and numpy.array_equal(columns, mirror.indices)):
            mirrored = numpy.asarray(matrix[columns, rows]).ravel()
    else:
        matrix = numpy.asarray(matrix.filled(0) if hasattr(matrix, "filled") else matrix)
        rows, columns = matrix.nonzero()
        values, mirrored = matrix[rows, columns], matrix[columns, rows]
    _check_entries(numpy, rows, columns, values, mirrored)
    upper = rows <= columns
    ends = numpy.empty((numpy.count_nonzero(upper), 2), numpy.uint32)
    ends[:, 0], ends[:, 1] = rows[upper], columns[upper]
    handle.check(c.set_graph(handle.pointer, min(size, 2 ** 32 - 1), ends.ctypes.data, len(ends)))
    return Labels(range(size))


def _check_entries(numpy: Any, rows: Any, columns: Any, values: Any, mirrored: Any) -> None:
    unequal = numpy.flatnonzero(values != mirrored)
    for i in unequal[numpy.isnan(values[unequal])][:1]:
        raise ValueError(f"the matrix has NaN at [{rows[i]}, {columns[i]}]")
    if values.dtype.kind == "f":
        unequal = unequal[~numpy.isclose(values[unequal], mirrored[unequal], _MIRROR_TOLERANCE, 0)]
    for i in unequal[:1]:
        raise ValueError(f"the matrix is not symmetric: [{rows[i]}, {columns[i]}] is {values[i]}, "
                         f"but [{columns[i]}, {rows[i]}] is {mirrored[i]}")
