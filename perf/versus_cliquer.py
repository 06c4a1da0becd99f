"""Runs DIMACS files beside Debian's cliquer. Options that it does not know go to mwclique."""

import argparse
import re
import sys
from pathlib import Path
from statistics import geometric_mean

from harness import cliquer, print_header, print_row, solve

CLIQUER_MAX_WEIGHT = 2**31 - 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("path", type=Path, help="a file, or a folder of *.clq and *.clq.gz")
    parser.add_argument("--limit", type=float, default=120, help="seconds for one run")
    options, solver_options = parser.parse_known_args()
    paths = sorted(options.path.glob("*.clq*")) if options.path.is_dir() else [options.path]
    ratios = []
    print_header(["Instance", "mwclique", "cliquer", "Ratio"])
    for path in paths:
        ours = solve(path, None, options.limit, *solver_options)
        if ours.result["upper_bound"] > CLIQUER_MAX_WEIGHT:
            print_row(path.name, ours.seconds, "overflows", "-")
            continue
        theirs = cliquer(path, options.limit)
        ratio = theirs.seconds / ours.seconds
        if theirs.killed or not ours.proved:
            sign = "> " if ours.proved else "< " if not theirs.killed else None
            shown = f"{sign}{ratio:.3g}" if sign else "-"
            print_row(path.name, ours.seconds, theirs.seconds, shown)
            continue
        found = re.search(r"weight=(\d+)", theirs.output)
        if not found or int(found[1]) != ours.result["weight"]:
            sys.exit(f"{path}: mwclique has {ours.result['weight']}, cliquer {theirs.output}")
        ratios.append(ratio)
        print_row(path.name, ours.seconds, theirs.seconds, ratio)
    if ratios:
        print(f"\nGeometric mean where both proved: {geometric_mean(ratios):.3g}")


if __name__ == "__main__":
    main()
