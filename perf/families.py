"""Writes a seeded graph of a structured family in DIMACS form.

The size is about the number of vertices, which are shuffled. The file's first line says which
--problem to solve. As a module: generate("king", seed=1, size=900).write(path).
"""

import argparse
import inspect
import itertools
import math
import signal
import sys
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from random import Random

from conflict_graph import ConflictGraph, Edge
from gadgets import HARD, ONE, Model, cost_of

Family = Callable[..., ConflictGraph]
FAMILIES: dict[str, Family] = {}


def family(make: Family) -> Family:
    FAMILIES[make.__name__.replace("_", "-")] = make
    return make


def plain(draw: Random, count: int) -> list[int]:
    return [draw.randint(1, 200) for _ in range(count)]


def sharing(bundles: Iterable[Iterable[Hashable]]) -> Iterator[Edge]:
    """The pairs of bundles that have an item in common."""
    holders = defaultdict(list)
    for v, bundle in enumerate(bundles):
        for item in bundle:
            holders[item].append(v)
    return (pair for group in holders.values() for pair in itertools.combinations(group, 2))


def random_pairs(draw: Random, size: int, count: int) -> list[Edge]:
    pairs: dict[Edge, None] = {}
    while len(pairs) < min(count, size * (size - 1) // 2):
        u, v = sorted((draw.randrange(size), draw.randrange(size)))
        if u != v:
            pairs[u, v] = None
    return list(pairs)


def lattice(side: int, steps: Sequence[Edge]) -> list[Edge]:
    return [(x * side + y, (x + dx) * side + y + dy) for x in range(side) for y in range(side)
            for dx, dy in steps if x + dx < side and 0 <= y + dy < side]


def close_pairs(points: Sequence[tuple[float, float]],
                distance: Callable[[float, float], float]) -> Iterator[Edge]:
    """The pairs at a distance under 1."""
    cells: dict[Edge, list[int]] = defaultdict(list)
    for v, (x, y) in enumerate(points):
        column, row = math.floor(x), math.floor(y)
        for dx, dy in itertools.product((-1, 0, 1), repeat=2):
            yield from ((u, v) for u in cells[column + dx, row + dy]
                        if distance(abs(points[u][0] - x), abs(points[u][1] - y)) < 1)
        cells[column, row].append(v)


def blocks_of(draw: Random, count: int, block: int, density: float) -> list[Edge]:
    return [(first + u, first + v) for first in range(0, count * block, block)
            for u, v in itertools.combinations(range(block), 2) if draw.random() < density]


def recent(draw: Random, end: int, window: int, count: int) -> list[int]:
    """Some of the last numbers before `end`. A narrow window keeps a model's width small."""
    pool = range(max(0, end - window), end)
    return draw.sample(pool, min(count, len(pool)))


@family
def king(draw: Random, size: int = 4900) -> ConflictGraph:
    """neighbors on a square lattice with both diagonals"""
    side = math.isqrt(size)
    return ConflictGraph.of(plain(draw, side ** 2),
                            lattice(side, [(0, 1), (1, 0), (1, 1), (1, -1)]))


@family
def mesh(draw: Random, size: int = 900) -> ConflictGraph:
    """neighbors on a square lattice with one diagonal"""
    side = math.isqrt(size)
    return ConflictGraph.of(plain(draw, side ** 2), lattice(side, [(0, 1), (1, 0), (1, 1)]))


@family
def disks(draw: Random, size: int = 3000, degree: float = 12.0) -> ConflictGraph:
    """random points closer than 1"""
    side = math.sqrt(size * math.pi / degree)
    points = [(draw.uniform(0, side), draw.uniform(0, side)) for _ in range(size)]
    return ConflictGraph.of(plain(draw, size), close_pairs(points, math.hypot))


@family
def map_labels(draw: Random, size: int = 4000, area: float = 2.1) -> ConflictGraph:
    """overlapping unit squares; each point has `area` to itself and offers four"""
    side = math.sqrt(size // 4 * area)
    points = [(draw.uniform(0, side), draw.uniform(0, side)) for _ in range(size // 4)]
    corners = [(x - dx, y - dy) for x, y in points for dx in (0, 1) for dy in (0, 1)]
    return ConflictGraph.of(plain(draw, len(corners)), itertools.chain(
        close_pairs(corners, max), sharing([v // 4] for v in range(len(corners)))))


@family
def matching(draw: Random, size: int = 2000, degree: float = 6.0) -> ConflictGraph:
    """edges of a random graph that share an end"""
    pairs = random_pairs(draw, max(2, round(2 * size / degree)), size)
    return ConflictGraph.of(plain(draw, len(pairs)), sharing(pairs))


@family
def unit_matching(draw: Random, size: int = 300, degree: float = 6.0) -> ConflictGraph:
    """the same, unweighted"""
    return reweigh(matching(draw, size, degree), "unit", draw)


@family
def assignment(draw: Random, size: int = 1024, dimensions: int = 2) -> ConflictGraph:
    """cells of a square or cube that agree in a coordinate"""
    cells = list(itertools.product(range(round(size ** (1 / dimensions))), repeat=dimensions))
    return ConflictGraph.of(plain(draw, len(cells)), sharing(map(enumerate, cells)),
                            problem="clique")


@family
def rooks(draw: Random, size: int = 400) -> ConflictGraph:
    """cells of one row or column, unweighted"""
    return reweigh(assignment(draw, size), "unit", draw)


@family
def packing(draw: Random, size: int = 400, sets_per_item: float = 9.0) -> ConflictGraph:
    """random sets of two to four items that share one, unweighted"""
    items = range(max(4, round(3 * size / sets_per_item)))
    return ConflictGraph.of([1] * size,
                            sharing(draw.sample(items, draw.randint(2, 4)) for _ in range(size)))


@family
def linked_blocks(draw: Random, size: int = 600, block: int = 30,
                  density: float = 0.3) -> ConflictGraph:
    """random blocks, chained by single edges"""
    count = max(1, size // block)
    links = [(first - 1, first) for first in range(block, count * block, block)]
    return ConflictGraph.of(plain(draw, count * block),
                            blocks_of(draw, count, block, density) + links)


@family
def join(draw: Random, size: int = 320, block: int = 40, density: float = 0.5) -> ConflictGraph:
    """random blocks, with no conflict between two of them"""
    count = max(1, size // block)
    return ConflictGraph.of(plain(draw, count * block), blocks_of(draw, count, block, density),
                            problem="clique")


@family
def ref(draw: Random, size: int = 900, papers_each: float = 5.0) -> ConflictGraph:
    """each author submits four of six papers, and no paper counts twice; hardest near 4 each"""
    authors = max(1, size // 15)
    grades = draw.choices((1, 2, 3, 4), (2, 25, 55, 18), k=max(6, round(authors * papers_each)))
    offers = [(author, four) for author in range(authors)
              for four in itertools.combinations(draw.sample(range(len(grades)), 6), 4)]
    return ConflictGraph.of([sum(grades[paper] for paper in four) for _, four in offers],
                            sharing([-1 - author, *four] for author, four in offers),
                            problem="clique")


@family
def kidney(draw: Random, size: int = 850) -> ConflictGraph:
    """exchanges among two or three patients with a donor each; several aims, ranked by weight"""
    pool: list[tuple[int, int, float]] = []  # the antigens of both, and the risk of a crossmatch
    gives: list[set[int]] = []
    cycles: list[tuple[int, ...]] = []
    while len(cycles) < size:
        patient, donor = draw.choices(range(4), (48, 34, 14, 4), k=2)
        risk = draw.choices((0.05, 0.45, 0.9), (70, 20, 10))[0]
        if donor & ~patient == 0 and draw.random() > risk:
            continue  # they need no exchange
        new = len(pool)
        gives.append({old for old, (antigens, _, their_risk) in enumerate(pool)
                      if donor & ~antigens == 0 and draw.random() > their_risk})
        for old, (_, antigens, _) in enumerate(pool):
            if antigens & ~patient == 0 and draw.random() > risk:
                gives[old].add(new)
        pool.append((patient, donor, risk))
        cycles += [(new, u) for u in sorted(gives[new]) if new in gives[u]]
        cycles += [(new, u, v) for u in sorted(gives[new]) for v in sorted(gives[u])
                   if new in gives[v]]

    def worth(cycle: tuple[int, ...]) -> int:
        back_arcs = sum(cycle[i - 1] in gives[v] for i, v in enumerate(cycle))
        return ((back_arcs > 0) << 36) + (len(cycle) << 24) + ((len(cycle) == 2) << 13) + back_arcs

    return ConflictGraph.of([worth(cycle) for cycle in cycles[:size]], sharing(cycles[:size]),
                            problem="clique")


@family
def jobs(draw: Random, size: int = 1500, machines: int = 3, choices: int = 5,
         load: float = 1.5) -> ConflictGraph:
    """intervals of one job, or that overlap on one machine; one choice gives an interval graph"""
    horizon = max(1, round(size / choices * 11 / machines / load))
    weights: list[int] = []
    bundles: list[list[Edge]] = []
    for job in range(max(1, size // choices)):
        release, length = draw.randrange(horizon), draw.randint(2, 20)
        profit = draw.randint(20, 200)
        for _ in range(choices):
            machine, delay = draw.randrange(machines), draw.randrange(40)
            weights.append(profit - profit * delay // 100)
            bundles.append([(-1, job), *((machine, release + delay + i) for i in range(length))])
    return ConflictGraph.of(weights, sharing(bundles))


@family
def auction(draw: Random, size: int = 500, bids_per_good: float = 4.0,
            spread: int = 30) -> ConflictGraph:
    """bids in cents on bundles of nearby goods, which are worth more together"""
    values = [draw.uniform(100, 10_000) for _ in range(max(2, round(size / bids_per_good)))]
    bundles = [recent(draw, draw.randint(1, len(values)), spread, draw.randint(1, 7))
               for _ in range(size)]
    prices = [round(sum(values[good] for good in bundle) * len(bundle) ** 0.2
                    * draw.uniform(0.8, 1.2)) for bundle in bundles]
    return ConflictGraph.of(prices, sharing(bundles), places=2)


@family
def frb(draw: Random, size: int = 450, tightness: float = 0.25) -> ConflictGraph:
    """values of the variables of Ke Xu's model RB at its threshold, with a hidden solution"""
    count = max(2, round(size ** (1 / 1.8)))
    domain = round(count ** 0.8)
    hidden = [draw.randrange(domain) for _ in range(count)]
    edges = list(sharing([v // domain] for v in range(count * domain)))
    for _ in range(round(0.8 / -math.log(1 - tightness) * count * math.log(count))):
        x, y = draw.sample(range(count), 2)
        pairs = [(x * domain + a, y * domain + b) for a in range(domain) for b in range(domain)
                 if (a, b) != (hidden[x], hidden[y])]
        edges += draw.sample(pairs, min(len(pairs), round(tightness * domain ** 2)))
    return ConflictGraph.of([1] * (count * domain), edges)


@family
def sparse(draw: Random, size: int = 400, degree: float = 5.0) -> ConflictGraph:
    """a sparse random graph"""
    return ConflictGraph.of(plain(draw, size), random_pairs(draw, size, round(size * degree / 2)))


@family
def small_world(draw: Random, size: int = 1500, reach: int = 3,
                rewired: float = 0.1) -> ConflictGraph:
    """neighbors on a ring, with some edges led to a random vertex"""
    return ConflictGraph.of(plain(draw, size), [
        (v, draw.randrange(size) if draw.random() < rewired else (v + step) % size)
        for v in range(size) for step in range(1, reach + 1)])


@family
def ising(draw: Random, size: int = 600, coupling: float = 5.0) -> ConflictGraph:
    """a spin glass on a square lattice, as a vertex cover problem with decimal weights"""
    side = max(2, round(math.sqrt(size / 4.2)))
    model = Model()
    for _ in range(side ** 2):
        field = round(draw.uniform(-1, 1) * ONE)
        model.add([model.variable()], lambda spin: field * (2 * spin[0] - 1))
    for pair in lattice(side, [(0, 1), (1, 0)]):
        strength = round(draw.uniform(-coupling, coupling) * ONE)
        model.add(pair, lambda spins: strength if spins[0] == spins[1] else -strength)
    return model.graph()


@family
def noisy_or(draw: Random, size: int = 1800, causes: int = 4, window: int = 30) -> ConflictGraph:
    """diagnosis from findings with noisy causes, as a vertex cover problem with weights in tiers"""
    model = Model()

    def chance(probability: float) -> int:
        variable = model.variable()
        model.add([variable], lambda on: cost_of(probability if on[0] else 1 - probability))
        return variable

    diseases = [chance(draw.uniform(0.001, 0.1)) for _ in range(causes)]
    while model.vertex_estimate() < size:
        diseases += [chance(draw.uniform(0.001, 0.1)) for _ in range(2)]
        finding = chance(0.01)  # it may also appear with no cause
        for disease in recent(draw, len(diseases), window, draw.randint(2, causes + 1)):
            before, finding = finding, model.variable()
            works = chance(draw.choice((0.1, 0.2, 0.3, 0.5, 0.8, 0.9)))
            model.add([finding, before, diseases[disease], works],
                      lambda on: 0 if on[0] == on[1] | on[2] & on[3] else HARD)
        model.add([finding], lambda on: 0 if on[0] else HARD)
    return model.graph()


@family
def cnf(draw: Random, size: int = 1000, clauses_each: int = 2, window: int = 16) -> ConflictGraph:
    """hard clauses of two or three nearby variables, as a vertex cover problem"""
    model = Model()
    model.variable()
    while model.vertex_estimate() < size:
        new = model.variable()
        for _ in range(clauses_each):
            scope = [new, *recent(draw, new, window, draw.randint(1, 2))]
            banned = tuple(draw.randrange(2) for _ in scope)
            model.add(scope, lambda values: HARD if values == banned else 0)
    return model.graph()


# One weight of a graph of some size, and its decimal places.
WEIGHTS: dict[str, tuple[Callable[[Random, int], int], int]] = {
    "plain": (lambda draw, size: draw.randint(1, 200), 0),
    "unit": (lambda draw, size: 1, 0),
    "near-tied": (lambda draw, size: (1 << 40) + draw.randrange(4), 0),
    "60-bit": (lambda draw, size: draw.randint(1, (1 << 62) // max(4, size)), 0),  # in sum
    "tiered": (lambda draw, size: draw.choice((10 ** 22, 2 * 10 ** 22, draw.randint(1, 500))), 2),
}


def reweigh(graph: ConflictGraph, kind: str, draw: Random) -> ConflictGraph:
    weight, places = WEIGHTS[kind]
    return replace(graph, weights=[weight(draw, len(graph.weights)) for _ in graph.weights],
                   places=places)


def parameters_of(name: str) -> dict[str, float]:
    parameters = list(inspect.signature(FAMILIES[name]).parameters.values())[1:]
    return {parameter.name: parameter.default for parameter in parameters}


def generate(name: str, seed: int, weights: str | None = None,
             **parameters: float) -> ConflictGraph:
    """`weights` is a key of WEIGHTS, to replace the family's own."""
    draw = Random(f"{name} {seed}")
    graph = FAMILIES[name](draw, **parameters)
    order = draw.sample(range(len(graph.weights)), len(graph.weights))
    position = {v: i for i, v in enumerate(order)}
    graph.weights = [graph.weights[v] for v in order]
    graph.conflicts = [{position[u] for u in graph.conflicts[v]} for v in order]
    return reweigh(graph, weights, draw) if weights else graph


def positive(kind: Callable[[str], float]) -> Callable[[str], float]:
    def positive_number(text: str) -> float:
        if not 0 < kind(text) < math.inf:
            raise ValueError(text)
        return kind(text)
    return positive_number


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="name", metavar="FAMILY", required=True)
    for name, make in FAMILIES.items():
        command = commands.add_parser(name, help=make.__doc__, description=make.__doc__)
        command.add_argument("--seed", type=int, default=1)
        command.add_argument("--weights", choices=WEIGHTS, help="in place of the family's own")
        for key, default in parameters_of(name).items():
            command.add_argument("--" + key.replace("_", "-"), type=positive(type(default)),
                                 default=default, help=f"{default} by default")
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    sys.stdout.writelines(generate(**vars(parser.parse_args())).dimacs())


if __name__ == "__main__":
    main()
