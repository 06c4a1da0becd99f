#!/usr/bin/env python3
"""Downloads the public graphs of a catalogue to FOLDER/FAMILY/NAME.clq.gz, and checks each.

A checksum is that of the uncompressed text. A graph that is already there and right is kept.
"""

import argparse
import bz2
import csv
import gzip
import hashlib
import http.client
import subprocess
import sys
import urllib.parse
import urllib.request
import zlib
from pathlib import Path

HERE = Path(__file__).resolve().parent
TIMEOUT_SECONDS = 60
FAILURES = (OSError, EOFError, ValueError, zlib.error, http.client.HTTPException,
            subprocess.SubprocessError)


def checked_text(data: bytes, row: dict[str, str]) -> bytes:
    text = (gzip.decompress(data) if data.startswith(b"\x1f\x8b")
            else bz2.decompress(data) if data.startswith(b"BZh") else data)
    digest = hashlib.sha256(text).hexdigest()
    if digest != row["sha256"]:
        raise ValueError(f"wrong checksum: {digest}")
    return text


def obtain(source: str, options: argparse.Namespace) -> bytes:
    if source.startswith("generate "):
        return subprocess.run([options.solver, *source.split()], stdout=subprocess.PIPE,
                              check=True, timeout=TIMEOUT_SECONDS).stdout
    repository, path = source.split(":", 1)
    url = f"{options.server}/{repository}/HEAD/{urllib.parse.quote(path)}"
    with urllib.request.urlopen(url, timeout=TIMEOUT_SECONDS) as response:
        return bytes(response.read())


def fetch(row: dict[str, str], options: argparse.Namespace) -> str:
    target = options.folder / row["family"] / f"{row['instance']}.clq.gz"
    try:
        checked_text(target.read_bytes(), row)
        return "present"
    except FAILURES:
        pass
    text = checked_text(obtain(row["source"], options), row)
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_suffix(".partial")
    draft.write_bytes(gzip.compress(text))
    draft.replace(target)
    return "fetched"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="instances, families or sets; by default all")
    parser.add_argument("--folder", type=Path, default=HERE / "public")
    parser.add_argument("--catalog", type=Path, default=HERE / "catalog.tsv")
    parser.add_argument("--server", default="https://raw.githubusercontent.com")
    parser.add_argument("--solver", default=HERE.parent / "build" / "mwclique",
                        help="for the graphs that are generated")
    options = parser.parse_args()
    lines = [line for line in options.catalog.read_text().splitlines() if line[:1] != "#"]
    rows = [(row, {row["instance"], row["family"], row["set"]})
            for row in csv.DictReader(lines, delimiter="\t")]
    if unknown := set(options.names).difference(*(keys for _, keys in rows)):
        parser.error(f"not in the catalogue: {', '.join(sorted(unknown))}")
    failures = 0
    for row, keys in rows:
        if options.names and keys.isdisjoint(options.names):
            continue
        try:
            print(f"{row['instance']}: {fetch(row, options)}", flush=True)
        except FAILURES as error:
            print(f"{row['instance']}: {row['source']}: {error}", file=sys.stderr)
            failures += 1
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
