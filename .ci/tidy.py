#!/usr/bin/env python3
"""Runs clang-tidy on all of our code, through the unity files of a build folder that has been built."""

import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def is_generated(source: Path, build: Path) -> bool:
    return source.is_relative_to(build) and source.parent.name != "Unity"


def flags_of(command: str) -> list[str]:
    """Without the compiler, its files, and precompiled headers, which only that compiler can read."""
    words = shlex.split(command)
    left_out = ("-c", "-o", "-include")
    return [word for before, word in pairwise(words) if before not in left_out and word not in left_out]


def tidy(source: Path, flags: list[str]) -> bool:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(source), "--", *flags]
    # Most of the time would go to the libraries' templates that nothing uses.
    command.append("-fdelayed-template-parsing")
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    entries = json.loads((build / "compile_commands.json").read_text())
    flags = {Path(entry["file"]): flags_of(entry["command"]) for entry in entries}
    sources = sorted(source for source in flags if not is_generated(source, build))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = sum(pool.map(lambda source: tidy(source, flags[source]), sources))
    print(f"clang-tidy: {clean} of {len(sources)} translation units are clean")
    return 0 if sources and clean == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main())
