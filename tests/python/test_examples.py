import doctest
import itertools
import re
from xml.etree import ElementTree

import mwclique


def test_map_labels(python, root, tmp_path):
    printed = python(root / "docs/examples/map_labels.py", "map.svg")
    texts = ElementTree.parse(tmp_path / "map.svg").findall("{*}text")
    assert printed.startswith(f"optimal: {len(texts)} of 150") and len(texts) > 100
    boxes = [(float(text.get("x")), float(text.get("y")), 7.2 * len(text.text)) for text in texts]
    for (x, y, width), (other_x, other_y, _) in itertools.combinations(sorted(boxes), 2):
        assert abs(y - other_y) > 13.8 or x + width < other_x + 0.2


def test_coloring(python, root):
    graph = root / "instances/mycielski23.clq"
    bound, coloring = python(root / "docs/examples/coloring.py", graph).splitlines()
    assert bound == "fractional chromatic number 3.244828: at least 4 colors"
    colors = coloring.split()[2:]
    edges = re.findall(r"^e (\d+) (\d+)", graph.read_text(), re.MULTILINE)
    assert len(edges) == 71 and all(colors[int(u) - 1] != colors[int(v) - 1] for u, v in edges)


def test_the_manual(root, monkeypatch):
    monkeypatch.chdir(root)
    assert doctest.testmod(mwclique) == (0, 3)
    for page in ("README.md", "docs/python.md"):
        text = (root / page).read_text().replace("```", "\n")
        failed, tried = doctest.DocTestRunner().run(
            doctest.DocTestParser().get_doctest(text, {}, page, page, 0))
        assert failed == 0 and tried > 0
