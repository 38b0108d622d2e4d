#!/usr/bin/env python3
"""Builds a generated collection in Web 1T's layout in bounded memory, and asks all 32 placements.

It fails if an answer is wrong or the build takes over 1.25 times its budget. Needs Linux and c++.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path

from usage import run, watch


def check_placements(cli: Path, corpus: Path, truth: list[str]) -> list[float]:
    """Returns each query's microseconds."""
    rows = [line.split("\t") for line in truth]
    queries = corpus.with_name("queries.txt")
    queries.write_text("".join(row[0] + "\n" for row in rows), encoding="utf-8")
    answers = map(json.loads, run(cli, "ngram", corpus, "--queries", queries, "--repeat=3", "--json"))
    micros = []
    for (query, *expected), answer in zip(rows, answers, strict=True):
        got = [answer["total"], answer["occurrences"], answer["results"][0]["count"]]
        if got != [int(number) for number in expected]:
            sys.exit(f"{query}: got {got}, expected {expected}")
        micros.append(answer["micros"])
    return micros


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path, help="gramscope-cli")
    parser.add_argument("--ngrams", type=int, default=100_000_000)
    parser.add_argument("--memory", type=int, default=1024, help="build.memory, in MB")
    parser.add_argument("--folder", type=Path, help="on a disk with 130 bytes free for each n-gram")
    args = parser.parse_args()

    with tempfile.TemporaryDirectory(dir=args.folder) as name:
        folder, cli = Path(name), args.cli.resolve()
        generator, source, corpus = folder / "generator", folder / "web1t", folder / "web1t.gramscope"
        run("c++", "-std=c++20", "-O2", "-o", generator, Path(__file__).with_name("web1tgenerator.cpp"))
        truth = run(generator, source, args.ngrams)
        usage = watch(folder, cli, "build", corpus, source, f"--set=build.memory={args.memory}")
        info = json.loads("".join(run(cli, "info", corpus, "--json")))
        micros = check_placements(cli, corpus, truth)

    ngrams, size = sum(info["ngrams"].values()), info["bytes"]["ngram"]
    print(f"index:   {ngrams} n-grams, {size / 1e9:.2f} GB, {size / ngrams:.1f} bytes each")
    print(f"time:    {usage.seconds:.0f} s, {usage.cpu_seconds:.0f} s of processor time")
    print(f"peak:    {usage.anonymous_bytes >> 20} MB anonymous, {usage.disk_bytes / 1e9:.1f} GB on disk")
    print(f"queries: all right, mean {sum(micros) / len(micros):.1f} µs, at most {max(micros):.1f} µs")
    return 0 if usage.anonymous_bytes <= 1.25 * (args.memory << 20) else 1


if __name__ == "__main__":
    sys.exit(main())
