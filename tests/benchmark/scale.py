#!/usr/bin/env python3
"""Builds large and extreme inputs with all four indexes within a memory budget, and checks their totals.

It fails if a total is wrong or a build takes over 1.25 times its budget. Needs Linux and ripgrep.
"""

import argparse
import json
import random
import re
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path

import corpora
from usage import run, watch

BUILT_CLI = Path(__file__).resolve().parents[2] / "build/bin/gramscope-cli"
MEMORY_MB = 1024


@dataclass
class Case:
    source: Path
    totals: dict[str, int]  # of substrings


def bible() -> str:
    return " ".join(text for _, text in corpora.documents("kjv")).replace("\n", " ")


def mixed(_: Path) -> Case:
    text = "\0".join(text for _, text in corpora.documents("mixed")).lower()
    return Case(corpora.corpus("mixed"), {"kernel": text.count("kernel")})


def large(_: Path) -> Case:
    """Pieces of seeded identifiers, as ripgrep counts them. None can overlap itself."""
    tree, rng = corpora.corpus("large"), random.Random(1)
    files = rng.sample(sorted(tree.rglob("*.c")), 20)
    words = sorted({w for file in files for w in re.findall("[a-z_]{8,}", file.read_text(errors="ignore"))})
    pieces = [p for p in (word[1:12] for word in rng.sample(words, 60)) if p[0] not in p[1:]][:20]

    def count(piece: str) -> int:
        lines = run("rg", "--count-matches", "--no-filename", "--no-ignore", "-iFe", piece, tree)
        return sum(map(int, lines))

    return Case(tree, {piece: count(piece) for piece in pieces})


def repeated(folder: Path, unit: str, size: int) -> Case:
    """One file of at least that size; its last words must be found at its very end."""
    times = -(-size // len(unit))
    with (folder / "input.txt").open("w", encoding="utf-8") as out:
        out.writelines(unit for _ in range(times))
        out.write(" quod erat demonstrandum")
    totals = {"erat demon": 1, "jesus wept": times * unit.lower().count("jesus wept")}
    return Case(folder / "input.txt", totals)


def one_letter(folder: Path) -> Case:
    case = repeated(folder, "a" * 10**6, 10**8)
    case.totals["a" * 1000] = 10**8 - 999
    return case


def tiny_documents(folder: Path) -> Case:
    words = cycle(bible().split())
    texts = [" ".join(islice(words, 3)) for _ in range(10**6)]
    lines = corpora.json_lines((str(number), text) for number, text in enumerate(texts))
    total = sum(text.lower().count("the lord") for text in texts)
    return Case(corpora.write_once(folder / "input.jsonl", lines), {"the lord": total})


CASES: dict[str, Callable[[Path], Case]] = {
    "mixed": mixed,
    "large": large,
    "one-line": lambda folder: repeated(folder, bible() + " ", 10**8),
    "one-letter": one_letter,
    "tiny-documents": tiny_documents,
    "4-gib-file": lambda folder: repeated(folder, bible() + "\n", 2**32 + 10**6),
}


def measure(name: str, cli: Path, folder: Path) -> bool:
    case, corpus = CASES[name](folder), folder / "scale.gramscope"
    usage = watch(folder, cli, "build", corpus, case.source, f"--set=build.memory={MEMORY_MB}")
    sizes = json.loads(run(cli, "info", corpus, "--json")[0])["bytes"]
    print(f"{name}: {sizes['text'] / 1e6:.0f} MB of text in {usage.seconds:.1f} s",
          f"({usage.cpu_seconds:.1f} s of processor time),",
          f"{usage.seconds / sizes['text'] * 1e9:.0f} ns a byte,",
          f"{usage.anonymous_bytes / 1e6:.0f} MB of memory,",
          f"{sum(sizes.values()) / 1e6:.0f} MB on disk")

    wrong, slowest = 0, 0.0
    for query, expected in case.totals.items():
        start = time.perf_counter()
        total = json.loads(run(cli, "substring", corpus, query, "--json")[0])["total"]
        slowest = max(slowest, time.perf_counter() - start)
        if total != expected:
            wrong += 1
            print(f"  {query:.40}: {total}, expected {expected}")
    print(f"  {len(case.totals) - wrong} of {len(case.totals)} totals agree;",
          f"a new process answers within {slowest:.3f} s", flush=True)
    return wrong == 0 and usage.anonymous_bytes <= 1.25e6 * MEMORY_MB


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", help=f"out of {', '.join(CASES)}; by default all")
    parser.add_argument("--cli", type=Path, default=BUILT_CLI)
    parser.add_argument("--folder", type=Path, help="on a disk with 40 GB free")
    args = parser.parse_args()
    passed = True
    for name in args.cases or CASES:
        with tempfile.TemporaryDirectory(dir=args.folder) as folder:
            passed &= measure(name, args.cli.resolve(), Path(folder))
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
