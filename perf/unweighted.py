"""Races the default solver, on one thread and with unit weights, against MoMC's recorded times."""

from statistics import geometric_mean

from harness import parser_for, print_header, print_row, select_rows, solve


def main() -> None:
    options = parser_for(__doc__, 60, "unweighted.tsv").parse_args()
    ratios = {}
    print_header(["Instance", "Size", "Seconds", "MoMC's", "Ratio"])
    for row, path in select_rows(options, options.names or ["unit"]):
        run = solve(path, int(row["optimum"]), options.limit, "--problem", row["problem"],
                    "--weights", "unit")
        ratio = ratios[row["instance"]] = float(row["momc_seconds"]) / run.seconds
        print_row(row["instance"], run.result["weight"], run.seconds, row["momc_seconds"],
                  ratio if run.proved else f"< {ratio:.3g}")
    worst = min(ratios, key=ratios.__getitem__)
    print(f"\nGeometric mean {geometric_mean(ratios.values()):.3g},"
          f" worst {ratios[worst]:.3g} ({worst})")


if __name__ == "__main__":
    main()
