#!/usr/bin/env python3
"""Times CQL on vertical text, beside the Corpus Workbench if cqp is on the PATH, and checks their totals.

    tests/benchmark/cql.py novels.vrt.xz
    tests/benchmark/cql.py novels.vrt.xz --times 38 --set build.memory=1024

The file has a word, a lemma and a part of speech on each line, inside <text> and <s>.
"""

import argparse
import json
import lzma
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from engines import output
from run import BUILT_CLI

# w, l and p are the word, lemma and part of speech of four running tokens; e is the end of the first.
SHAPES = [
    '[lemma="{l[0]}"]',
    '"{w[0]}"%c',
    '[word=".*{e}"]',
    '[lemma="{l[0]}" & pos!="{p[1]}"]',
    '[pos="{p[0]}"] [pos="{p[1]}"]',
    '[pos="{p[0]}"] [lemma="{l[1]}"]',
    '"{w[0]}" [] "{w[2]}" "{w[3]}"',
    '[pos="{p[0]}"] [pos="{p[1]}|{p[2]}"]* [pos="{p[3]}"]',
    '[lemma="{l[0]}"] []{{0,3}} [pos="{p[3]}"] within s',
    '"{w[0]}" []* "{w[3]}" within s',
    'a:[pos="{p[0]}"] [pos="{p[1]}"] b:[] :: a.lemma=b.lemma',
    '<s> [pos="{p[0]}"]',
]
PASSES = 3


def draw(vertical: bytes, seed: int, size: int) -> list[str]:
    rng, lines = random.Random(seed), vertical.decode().split("\n")
    asked: list[str] = []
    while len(asked) < size:
        start = rng.randrange(len(lines) - 4)
        tokens = [line.split("\t") for line in lines[start:start + 4]]
        if all(len(token) == 3 and "".join(token).isalnum() for token in tokens):
            words, lemmas, tags = zip(*tokens)
            asked.append(SHAPES[len(asked) % len(SHAPES)].format(w=words, l=lemmas, p=tags, e=words[0][-4:]))
    return asked


def workbench(source: Path, asked: list[str]) -> list[tuple[int, float]]:
    """Each query's total and best microseconds, in one process, on an index that is not compressed."""
    folder = source.with_name("cwb")
    folder.mkdir()
    output("cwb-encode", "-qxsB", "-c", "utf8", "-f", source, "-d", folder, "-R", folder / "peer",
           "-P", "lemma", "-P", "pos", "-S", "s:0", "-S", "text:0")
    output("cwb-makeall", "-r", folder, "PEER")
    pipe = subprocess.PIPE
    with subprocess.Popen(["cqp", "-c", "-r", folder], stdin=pipe, stdout=pipe, text=True) as cqp:

        def timed(command: str) -> tuple[int, float]:
            assert cqp.stdin and cqp.stdout
            start = time.perf_counter()
            cqp.stdin.write(command + "; .EOL.;\n")
            cqp.stdin.flush()
            last = ""
            while "EOL" not in (line := cqp.stdout.readline() or sys.exit("cqp has stopped")):
                last = line.strip()
            return int(last) if last.isdigit() else 0, (time.perf_counter() - start) * 1e6

        def answer(query: str) -> tuple[int, float]:
            micros = min(timed(f"Hits = {query}; size Hits")[1] for _ in range(PASSES))
            # Its hits may span two documents unless it is told otherwise.
            return timed(f"Hits = {query}{' within text' * ('within' not in query)}; size Hits")[0], micros

        timed("PEER")
        return list(map(answer, asked))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--cli", type=Path, default=BUILT_CLI, help="gramscope-cli")
    parser.add_argument("--times", type=int, default=1, help="repeat the text so often")
    parser.add_argument("--set", action="append", default=[], help="a build setting, KEY=VALUE")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--size", type=int, default=120, help="number of queries")
    args = parser.parse_args()
    vertical = args.file.read_bytes()
    vertical = lzma.decompress(vertical) if args.file.suffix == ".xz" else vertical
    asked = draw(vertical, args.seed, args.size)

    with tempfile.TemporaryDirectory() as scratch:
        source, built, listed = (Path(scratch, name) for name in ("text.vrt", "bench.gramscope", "queries"))
        with source.open("wb") as out:
            out.writelines([vertical] * args.times)
        listed.write_text("\n".join(asked))
        settings = [f"--set={setting}" for setting in ["input.columns=word,lemma,pos", *args.set]]
        output(args.cli, "build", built, source, "--indexes=cql", *settings)
        tokens = json.loads("".join(output(args.cli, "info", built, "--json")))["tokens"]
        parts = ("*-annotation-*", "*-columns-structure.*", "*-cql-*")
        size = sum(file.stat().st_size for part in parts for file in built.glob(part))
        lines = output(args.cli, "cql", built, "--queries", listed, f"--repeat={PASSES}", "--json")
        ours = [(answer["total"], answer["micros"]) for answer in map(json.loads, lines)]
        theirs = workbench(source, asked) if shutil.which("cqp") else []

    print(f"{tokens} tokens, {size / tokens:.2f} bytes each")
    for name, run in (("gramscope", ours), ("cqp", theirs)):
        if times := [micros for _, micros in run]:
            mean = statistics.geometric_mean(times)
            print(f"{name:10} geometric mean {mean:.0f} µs, slowest {max(times):.0f}")
    if ratios := sorted((peer[1] / own[1], query) for own, peer, query in zip(ours, theirs, asked)):
        mean = statistics.geometric_mean(ratio for ratio, _ in ratios)
        print(f"{mean:.1f}× faster, and {ratios[0][0]:.1f}× on the worst: {ratios[0][1]}")
    wrong = [f"{query}: {own[0]}, but cqp finds {peer[0]}"
             for own, peer, query in zip(ours, theirs, asked) if own[0] != peer[0]]
    print(*wrong, sep="\n", end="\n" * bool(wrong), file=sys.stderr)
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
