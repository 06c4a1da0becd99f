"""Labels as many towns as fit, the large ones first, and draws the map.

Usage: python map_labels.py map.svg
"""

import itertools
import random
import sys
from typing import NamedTuple

import mwclique

WIDTH, HEIGHT, LETTER, LINE = 800, 500, 7.2, 14


class Town(NamedTuple):
    name: str
    x: float
    y: float
    people: int


class Label(NamedTuple):
    town: Town
    left: float
    top: float

    def overlaps(self, other: "Label") -> bool:
        return (abs(self.top - other.top) < LINE
                and self.left < other.left + LETTER * len(other.town.name)
                and other.left < self.left + LETTER * len(self.town.name))


rng = random.Random(1)
towns = [Town("".join(rng.choices(["ar", "bel", "cor", "dun", "el", "mor"], k=3)).title(),
              rng.uniform(70, WIDTH - 70), rng.uniform(20, HEIGHT - 20), int(1000 / rng.random()))
         for _ in range(150)]

# A name may go at any corner of its town. Two places conflict if they overlap or share a town.
labels = [Label(town, town.x + dx, town.y + dy) for town in towns
          for dx in (2, -2 - LETTER * len(town.name)) for dy in (0, -LINE)]
conflicts: dict[Label, list[Label]] = {label: [] for label in labels}
for a, b in itertools.combinations(labels, 2):
    if a.town == b.town or a.overlaps(b):
        conflicts[a].append(b)

result = mwclique.solve(conflicts, weights=[label.town.people for label in labels],
                        problem="independent-set", time_limit=60)
print(f"{result.status}: {len(result.vertices)} of {len(towns)} towns are named, "
      f"with {result.weight} people")

named = {label.town for label in result.vertices}
with open(sys.argv[1] if len(sys.argv) > 1 else "map.svg", "w") as svg:
    print(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
          'font-family="monospace" font-size="12" style="background:white">', file=svg)
    for town in towns:
        color = "crimson" if town in named else "silver"
        print(f'<circle cx="{town.x:.1f}" cy="{town.y:.1f}" r="2" fill="{color}"/>', file=svg)
    for town, left, top in result.vertices:
        print(f'<text x="{left:.1f}" y="{top + LINE - 3:.1f}">{town.name}</text>', file=svg)
    print("</svg>", file=svg)
