import json

import pytest


def test_enumerate(mw, example):
    lines = mw.run("enumerate", example, "--threshold", 5, "--json").stdout.splitlines()
    assert sorted(json.loads(line)["vertices"] for line in lines) == [
        [1, 2], [1, 5], [2, 3], [3, 4, 6], [4, 5, 6]]
    assert mw.run("enumerate", example, "--threshold", 5.5).stdout == "6: 1 2\n"
    assert mw.run("enumerate", example, "--threshold", 5, "--count").stdout == "5\n"
    assert len(mw.run("enumerate", example, "--limit", 2).stdout.splitlines()) == 2


def test_enumerate_ends_quietly_with_its_reader(mw, hopeless):
    with mw.start("enumerate", hopeless, "--threshold", 1, "--time-limit", 60,
                  "--quiet") as process:
        assert ": " in process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == ""
    assert process.returncode == 0


def test_bound(mw, example):
    assert mw.json("bound", example, "--method", "sum")["upper_bound"] == 13
    for method in ("sum", "partition", "bitcolor", "ym", "hcs"):
        bound = mw.json("bound", example, "--method", method, "--cutoff", 5)
        assert bound["upper_bound"] >= 6 and bound["branching_set_size"] >= 1
        tight = mw.json("bound", example, "--method", method, "--cutoff", bound["upper_bound"])
        assert tight["branching_set_size"] == 0


@pytest.mark.parametrize("problem", ["clique", "independent-set", "vertex-cover"])
def test_verify_accepts_results_and_rejects_forgeries(mw, example, problem):
    result = mw.json(example, "--problem", problem)
    assert mw.run("verify", example, "-", input=json.dumps(result)).stdout.startswith("valid")
    wrong_set = [1, 3] if problem != "independent-set" else [1, 5]
    for change in ({"weight": result["weight"] + 1}, {"vertices": [7]},
                   {"vertices": result["vertices"] * 2}, {"vertices": wrong_set, "weight": 5},
                   {"upper_bound": 4, "lower_bound": 9}):
        done = mw.run("verify", example, "-", input=json.dumps(result | change), code=1)
        assert done.stdout.startswith("rejected")
    assert "not valid JSON" in mw.run("verify", example, "-", input="{", code=2).stderr


@pytest.mark.parametrize("words, vertices, edges, clique", [
    ("hamming 6 4", 64, 704, 4), ("johnson 8 4 4", 70, 1855, 14), ("gnp 9 1", 9, 36, 9)])
def test_generate_and_info(mw, words, vertices, edges, clique):
    graph = mw.generate(*words.split(), "--weights", "unit")
    info = mw.json("info", graph)
    assert (info["vertices"], info["edges"]) == (vertices, edges)
    assert mw.json(graph)["weight"] == clique


def test_the_samples_are_what_their_first_lines_make(mw):
    texts = [path.read_text() for path in (mw.root / "instances").glob("*.clq")]
    generated = [text for text in texts if text.startswith("c mwclique ")]
    assert generated
    for text in generated:
        assert mw.run(*text.splitlines()[0].split()[2:]).stdout == text


def test_no_library_is_loaded_from_the_current_folder(mw, example):
    mw.write("libz.so.1", "not a library")
    assert mw.json(example)["weight"] == 6
