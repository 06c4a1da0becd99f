"""Graphical models as vertex cover problems, as the public UAI graphs are made.

This is the constraint composite graph of T. K. S. Kumar (2008). A Boolean variable is a vertex,
true if it is in the cover. Each term of the model's cost adds a vertex or two, whose cheapest cover
costs what the term does, up to a constant and lower terms.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Sequence

from conflict_graph import ConflictGraph, Edge

PLACES = 6
ONE: int = 10 ** PLACES
HARD: int = 10 ** 20 * ONE  # the cost of breaking a constraint


def cost_of(probability: float) -> int:
    return round(-math.log(probability) * ONE) if probability > 0 else HARD


def in_tiers(weight: int) -> int:
    """The public files were written from doubles, which lose a small cost beside a hard one."""
    return weight if weight < HARD // 2 else (weight + HARD // 2) // HARD * HARD


class Model:
    """A cost to minimize, as a polynomial in Boolean variables."""

    def __init__(self) -> None:
        self.variables = 0
        self.terms: dict[tuple[int, ...], int] = defaultdict(int)

    def variable(self) -> int:
        self.variables += 1
        return self.variables - 1

    def add(self, scope: Sequence[int], cost: Callable[[tuple[int, ...]], int]) -> None:
        """The coefficients of a table of costs are its Möbius transform."""
        for term in itertools.product((0, 1), repeat=len(scope)):
            below = itertools.product(*[range(bit + 1) for bit in term])
            self.terms[tuple(sorted(itertools.compress(scope, term)))] += sum(
                cost(values) * (-1 if (sum(term) - sum(values)) % 2 else 1) for values in below)

    def vertex_estimate(self) -> int:
        return self.variables + len(self.terms) * 7 // 8

    def graph(self) -> ConflictGraph:
        terms = defaultdict(int, self.terms)
        weights = [0] * self.variables
        edges: list[Edge] = []

        def attach(weight: int, neighbors: Sequence[int]) -> int:
            """The new vertex costs its weight unless all its neighbors are in the cover."""
            edges.extend((len(weights), v) for v in neighbors)
            weights.append(weight)
            return len(weights) - 1

        for degree in range(max(map(len, terms), default=0), 0, -1):
            for term in [term for term in terms if len(term) == degree]:
                factor = terms[term]
                if factor < 0:
                    attach(-factor, term)
                elif degree == 1:
                    weights[term[0]] = factor
                elif factor > 0:  # x·rest = rest − (1 − x)·rest, and a thorn on x stands for 1 − x
                    thorn = attach(factor + ONE, term[:1])
                    attach(factor, [thorn, *term[1:]])
                    terms[term[:1]] += factor + ONE
                    terms[term[1:]] += factor
        return ConflictGraph.of([in_tiers(weight) for weight in weights], edges, PLACES)
