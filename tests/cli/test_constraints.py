"""--require, --forbid, --start, and the kinds of enumeration."""

import json

import pytest


def listed(mw, *words):
    lines = mw.run("enumerate", *words, "--json").stdout.splitlines()
    return [(one["weight"], one["vertices"]) for one in map(json.loads, lines)]


@pytest.mark.parametrize("problem, weight", [
    ("clique", 5), ("independent-set", 4), ("vertex-cover", 8)])
def test_a_constrained_result_verifies(mw, example, problem, weight):
    result = mw.json(example, "--problem", problem, "--require", "6", "--forbid", "3")
    assert (result["weight"], result["required"], result["forbidden"]) == (weight, [6], [3])
    saved = mw.write("result.json", json.dumps(result))
    assert "under constraints" in mw.run("verify", example, saved).stdout
    assert "'6' is forbidden" in mw.run("verify", example, saved, "--forbid", 6, code=1).stdout


@pytest.mark.parametrize("words, message", [
    ("--require 1,3", "required vertices '1' and '3' are not adjacent"),
    ("--require 1,2 --problem independent-set", "required vertices '1' and '2' are adjacent"),
    ("--forbid 1,2 --problem vertex-cover", "forbidden vertices '1' and '2' are adjacent"),
    ("--require 1 --forbid 1", "vertex '1' is required and forbidden"),
    ("--forbid 1,7", "--forbid: the graph has no vertex '7'")])
@pytest.mark.parametrize("command", ["solve", "enumerate"])
def test_impossible_constraints_are_named(mw, example, command, words, message):
    assert message in mw.run(command, example, *words.split(), code=2).stderr


def test_repeated_options_add_up(mw, example):
    assert mw.json(example, "--forbid", 1, "--forbid", "3,4")["forbidden"] == [1, 3, 4]


def test_names_may_have_commas(mw):
    graph = mw.write("g.tsv", "(0, 1)\t(1, 1)\n(1, 1)\toak\n(0, 1)\telm\n")
    result = mw.json(graph, "--require", "(1, 1), oak")
    assert sorted(result["vertices"]) == ["(1, 1)", "oak"]


def test_loops_as_conflicts(mw):
    graph = mw.write("g.clq", "p edge 3 2\nn 1 5\ne 1 1\ne 2 3\n")
    for problem, weight in [("clique", 5), ("independent-set", 1), ("vertex-cover", 6)]:
        words = [graph, "--loops", "conflict", "--problem", problem]
        result = mw.json(*words)
        assert result["weight"] == listed(mw, *words, "--top", 1)[0][0] == weight
        mw.run("verify", *words[:3], mw.write("result.json", json.dumps(result)))
    ignored = mw.write("ignored.json", json.dumps(mw.json(graph, "--problem", "independent-set")))
    assert "has a loop" in mw.run("verify", graph, ignored, "--loops", "conflict", code=1).stdout


def test_a_start_is_kept(mw, hopeless):
    good = mw.json(hopeless, "--time-limit", 0.5, code=3)
    saved = mw.write("good.json", json.dumps(good))
    words = [hopeless, "--start", saved, "--require", good["vertices"][0], "--first"]
    assert mw.json(*words, "--algorithm", "cp")["weight"] >= good["weight"]


@pytest.mark.parametrize("change, message", [
    ({"vertices": [1, 3]}, "'1' and '3' are not adjacent"),
    ({"vertices": [9]}, "no vertex '9'"),
    ({"vertices": [3, 4, 6], "weight": 5}, "'6' is forbidden"),
    ({"weight": 7}, "weigh 6, not 7"),
    ({"problem": "vertex-cover"}, "its problem is 'vertex-cover'")])
def test_a_start_is_checked(mw, example, change, message):
    saved = mw.write("start.json", json.dumps({**mw.json(example), **change}))
    assert message in mw.run(example, "--start", saved, "--forbid", 6, code=2).stderr


def test_a_checkpoint_belongs_to_its_constraints(mw):
    # The two halves are alike, so what is left of the graph is the same under either constraint.
    words = [mw.write("g.clq", "p edge 4 2\ne 1 2\ne 3 4\n"), "--checkpoint", "saved"]
    assert mw.json(*words, "--require", 1)["vertices"] == [1, 2]
    assert mw.json(*words, "--require", 1)["vertices"] == [1, 2]
    mw.run(*words, "--require", 3, code=2)
    mw.run(*words, code=2)


def test_the_best_and_the_optimal_are_listed(mw, example):
    assert listed(mw, example, "--top", 2)[0] == (6, [1, 2])
    assert [weight for weight, _ in listed(mw, example, "--top", 9)] == [6, 5, 5, 5, 5]
    assert len(listed(mw, example, "--top", 9, "--limit", 2)) == 2
    assert listed(mw, example, "--optimal") == [(6, [1, 2])]
    assert sorted(listed(mw, example, "--optimal", "--problem", "independent-set")) == [
        (5, [1, 3]), (5, [1, 4]), (5, [2, 4]), (5, [2, 5])]


def test_a_stopped_top_prints_what_it_has(mw, hopeless):
    done = mw.run("enumerate", hopeless, "--top", 3, "--time-limit", 1, code=3)
    assert len(done.stdout.splitlines()) == 3
    assert "there may be better" in done.stderr


@pytest.mark.parametrize("size, code", [
    ("2G", 0), ("1.5GiB", 0), ("64mb", 0), ("50000000", 0), ("0", 2), ("G", 2), ("2X", 2)])
def test_sizes(mw, example, size, code):
    done = mw.run(example, "--memory-limit", size, "--emphasis", "bound", code=code)
    assert ("is not a size" in done.stderr) == (code == 2)
