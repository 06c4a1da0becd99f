"""Colors a graph by column generation: HiGHS picks among color classes, and mwclique finds more.

Usage: python coloring.py GRAPH
"""

import math
import sys

import highspy

import mwclique

TOLERANCE = 1e-6

pricing = mwclique.Solver(sys.argv[1], problem="independent-set")
row_of = {vertex: row for row, vertex in enumerate(pricing.labels)}

master = highspy.Highs()
master.silent()
for _ in row_of:
    master.addRow(1, highspy.kHighsInf, 0, [], [])  # some class has this vertex

# A class is worth adding if the prices of its vertices exceed its cost, which is 1.
classes: list[list[object]] = []
new = [[vertex] for vertex in row_of]
while new:
    for members in new:
        master.addCol(1, 0, highspy.kHighsInf, len(members), [row_of[v] for v in members],
                      [1] * len(members))
    classes += new
    master.run()
    prices = master.getSolution().row_dual
    new = [column.vertices for column in pricing.improving(prices, cutoff=1 + TOLERANCE, count=5)]
fractional = master.getObjectiveValue()

# The best coloring out of these classes. To prove it best in all cases one would branch.
for column in range(len(classes)):
    master.changeColIntegrality(column, highspy.HighsVarType.kInteger)
master.run()
chosen = [members for members, x in zip(classes, master.getSolution().col_value) if x > 0.5]
colors = {vertex: color for color, members in enumerate(chosen, 1) for vertex in members}

print(f"fractional chromatic number {fractional:.6f}: "
      f"at least {math.ceil(fractional / (1 + 2 * TOLERANCE))} colors")
print(f"{len(chosen)} colors:", *(colors[vertex] for vertex in row_of))
