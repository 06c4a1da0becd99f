"""A problem as its conflict graph, whose independent sets are the solutions, in exact numbers."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from harness import plain_text

Edge = tuple[int, int]


@dataclass
class ConflictGraph:
    weights: list[int]  # in units of 10 ** -places
    conflicts: list[set[int]]  # of each vertex, from 0
    places: int = 0
    problem: str = "independent-set"  # the file of a "clique" problem holds the complement

    @classmethod
    def of(cls, weights: list[int], edges: Iterable[Edge], places: int = 0,
           problem: str = "independent-set") -> "ConflictGraph":
        conflicts: list[set[int]] = [set() for _ in weights]
        for u, v in edges:
            if u != v:
                conflicts[u].add(v)
                conflicts[v].add(u)
        return cls(weights, conflicts, places, problem)

    @classmethod
    def read(cls, path: Path, problem: str) -> "ConflictGraph":
        """From a DIMACS file, with none of the solver's code."""
        rows = [row for row in map(str.split, plain_text(path).splitlines()) if row]
        weights = [Fraction(1)] * next(int(row[2]) for row in rows if row[0] == "p")
        for row in rows:
            if row[0] in ("n", "v"):
                weights[int(row[1]) - 1] = Fraction(row[2])
        places = next(places for places in itertools.count()
                      if all(10 ** places % weight.denominator == 0 for weight in weights))
        graph = cls.of([int(weight * 10 ** places) for weight in weights],
                       ((int(row[1]) - 1, int(row[2]) - 1) for row in rows if row[0] == "e"),
                       places, problem)
        if problem == "clique":
            everyone = set(range(len(weights)))
            graph.conflicts = [everyone - others - {v} for v, others in enumerate(graph.conflicts)]
        return graph

    def edges(self) -> Iterator[Edge]:
        return ((u, v) for u, others in enumerate(self.conflicts) for v in sorted(others) if u < v)

    def text(self, weight: int) -> str:
        whole, fraction = divmod(abs(weight), 10 ** self.places)
        digits = f"{whole}.{fraction:0{self.places}}".rstrip("0") if fraction else str(whole)
        return "-" + digits if weight < 0 else digits

    def dimacs(self) -> Iterator[str]:
        size = len(self.weights)
        edges, count = self.edges(), sum(map(len, self.conflicts)) // 2
        if self.problem == "clique":
            edges = ((u, v) for u, v in itertools.combinations(range(size), 2)
                     if v not in self.conflicts[u])
            count = size * (size - 1) // 2 - count
        yield f"c Solve with --problem {self.problem}\np edge {size} {count}\n"
        yield from (f"n {v + 1} {self.text(weight)}\n" for v, weight in enumerate(self.weights))
        yield from (f"e {u + 1} {v + 1}\n" for u, v in edges)

    def write(self, path: Path) -> None:
        with path.open("w") as file:
            file.writelines(self.dimacs())

    def weight_of(self, vertices: Sequence[int]) -> int:
        """Raises ValueError unless they are a solution."""
        chosen = set(vertices)
        if len(chosen) != len(vertices) or not all(0 <= v < len(self.weights) for v in chosen):
            raise ValueError("a vertex is repeated or does not exist")
        for v in chosen:
            for u in self.conflicts[v] & chosen:
                raise ValueError(f"vertices {u + 1} and {v + 1} are in conflict")
        return sum(self.weights[v] for v in chosen)
