#!/usr/bin/env python3
"""Times Gramscope beside its peers on the same queries, and checks that their totals agree.

    tests/benchmark/run.py                       each kind, at default settings
    tests/benchmark/run.py lexicon --corpus polish --try lexicon.block=16
    tests/benchmark/run.py substring --try=--loose
    tests/benchmark/run.py --language russian

The peers need: packaging/bootstrap install tests/benchmark/packages.txt
"""

import argparse
import json
import statistics
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import engines
import queries

Peer = Callable[[engines.Job], engines.Run]

PRODUCT = "gramscope"
BUILT_CLI = Path(__file__).resolve().parents[2] / "build/bin/gramscope-cli"

JOBS: dict[str, tuple[str, list[Peer]]] = {
    "substring": ("mixed", [engines.suffix_array, engines.fts5, engines.ripgrep]),
    "regex": ("mixed", [engines.ripgrep]),
    "lexicon": ("english", [engines.suffix_array, engines.lucene, engines.ripgrep]),
    "ngram": ("mixed-plain", [engines.sqlite_ngrams]),
    "phrase": ("mixed-plain", [engines.lucene, engines.fts5]),
}


def regrouped(phrase: str, clauses: str) -> str:
    """A phrase's words as required or as optional clauses."""
    return " ".join(("+" if clauses == "and" else "") + word for word in phrase.strip('"').split())


def figures(run: engines.Run) -> dict[str, float]:
    ordered = sorted(run.micros)
    return {
        "mean_us": statistics.fmean(ordered),
        "p50_us": ordered[len(ordered) // 2],
        "p99_us": ordered[len(ordered) * 99 // 100],
        "index_mb": run.index_bytes / 1e6,
        "build_s": run.build_seconds,
    }


def disagreements(asked: list[str], runs: dict[str, engines.Run]) -> list[str]:
    expected = runs[PRODUCT].totals or []
    if len(expected) != len(asked):
        return [f"{PRODUCT} answered {len(expected)} of {len(asked)} queries"]
    return [
        f"{query!r}: {PRODUCT} finds {ours}, {name} finds {theirs}"
        for name, run in runs.items()
        for query, ours, theirs in zip(asked, expected, run.totals or [])
        if ours != theirs
    ]


def print_table(title: str, table: dict[str, dict[str, float]]) -> None:
    """Each figure stands with its ratio to Gramscope's."""
    ours, width = table[PRODUCT], max(map(len, [title, *table]))
    print(f"{title:{width}}", *(f"{column:>20}" for column in ours))
    for name, row in table.items():
        cells = (f"{value:.2f} ({value / ours[column]:.2f}×)" for column, value in row.items())
        print(f"{name:{width}}", *(f"{cell:>20}" for cell in cells))
    print(flush=True)


def compare(kind: str, args: argparse.Namespace) -> list[str]:
    """Prints one kind's figures, and returns the totals that disagree."""
    corpus, peers = JOBS[kind]
    if args.language:
        corpus = corpus.replace("mixed", args.language).replace("english", f"{args.language}-words")
    corpus = args.corpus or corpus
    asked = queries.make(kind, corpus, args.seed, args.size)
    if kind == "phrase" and args.clauses:
        asked, peers = [regrouped(phrase, args.clauses) for phrase in asked], [engines.lucene]
    trials: dict[str, list[str]] = {PRODUCT: [], **{trial: trial.split() for trial in args.trials}}
    with tempfile.TemporaryDirectory() as scratch:
        job = engines.Job(kind, corpus, asked, Path(scratch))
        runs = {name: engines.gramscope(job, args.cli, args.set + more) for name, more in trials.items()}
        for peer in peers:
            if args.peers is None or peer.__name__ in args.peers.split(","):
                version = f" {engines.lucene_version()}" if peer is engines.lucene else ""
                runs[peer.__name__ + version] = peer(job)

    table = {name: figures(run) for name, run in runs.items()}
    if args.json:
        print(json.dumps({"kind": kind, "corpus": corpus, "seed": args.seed, "engines": table}))
    else:
        print_table(f"{kind} on {corpus}", table)
    return disagreements(asked, runs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=", ".join(JOBS))
    parser.add_argument("--cli", type=Path, default=BUILT_CLI, help="gramscope-cli")
    parser.add_argument("--corpus", help="a name that corpora.py knows")
    parser.add_argument("--language", choices=["russian", "chinese"], help="its corpora instead of English")
    parser.add_argument("--peers", help="comma-separated, or none; by default all that do the job")
    parser.add_argument("--set", action="append", default=[], help="a build setting, KEY=VALUE")
    parser.add_argument(
        "--try", action="append", default=[], dest="trials", help="one more run with these settings too"
    )
    parser.add_argument("--clauses", choices=["and", "or"], help="ask the words of each phrase so instead")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--size", type=int, default=1000, help="number of queries")
    parser.add_argument("--json", action="store_true")
    args = parser.parse_args()
    if unknown := [kind for kind in args.kinds if kind not in JOBS]:
        parser.error(f"there is no kind {unknown[0]}")
    if not args.cli.is_file():
        parser.error(f"{args.cli} is missing: run packaging/bootstrap build")
    args.cli = args.cli.resolve()

    wrong = [line for kind in args.kinds or JOBS for line in compare(kind, args)]
    if wrong:
        print(*wrong[:10], f"{len(wrong)} totals disagree", sep="\n", file=sys.stderr)
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
