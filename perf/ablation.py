"""What each technique of the default solver is worth: the slowdown when it alone is turned off.

Instances that take longer than --limit with everything on are left out, and a run is ended at ten
times its instance's usual time.
"""

import sys
from statistics import geometric_mean

from harness import ROOT, Instance, best_of, parser_for, print_header, print_row, run, select

WITHOUT = ROOT / "build" / "perf" / "without"
PATIENCE = 10


def seconds_without(technique: str, instance: Instance, limit: float) -> float:
    done = best_of(2, [WITHOUT, technique, instance.path], limit)
    if not done.killed and instance.optimum not in (None, int(done.output)):
        sys.exit(f"{instance.name} without {technique}: WRONG: {done.output}")
    return done.seconds


def main() -> None:
    options = parser_for(__doc__, 0.5).parse_args()
    nothing, *techniques = run([WITHOUT], 10).output.split()
    usual = [(instance, seconds) for instance in select(options, options.names or ["speed"])
             if (seconds := seconds_without(nothing, instance, options.limit)) < options.limit]
    print(f"{len(usual)} instances")
    print_header(["Without", "Geometric mean", "Most", "On", "Least", "On"])
    for technique in techniques:
        costs = sorted(
            (min(PATIENCE, seconds_without(technique, instance, PATIENCE * seconds) / seconds),
             instance.name) for instance, seconds in usual)
        print_row(technique, geometric_mean(cost for cost, _ in costs), *costs[-1], *costs[0])


if __name__ == "__main__":
    main()
