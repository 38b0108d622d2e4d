#!/usr/bin/env python3
"""Compiles each source alone, and each header that has none: unity builds hide a missing include.

Most of that time would go to parsing the same headers again. So files are sorted into groups, and each group
precompiles only headers that all of its files include anyway.
"""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache, reduce
from operator import and_
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLANG = shutil.which("clang++") or "clang++"
CORES = len(os.sched_getaffinity(0))
# Headers that may be included by themselves: ours, the standard library's and Qt's.
WHOLE_HEADER = re.compile(rf"{re.escape(str(ROOT))}/(app|engine|tests|ui)/.*\.h"
                          r"|.*/c\+\+/\d+/\w+|.*/qt6/Qt\w+/Q\w+"
                          r"|.*/qt6/Qt\w+/q(coreapplication|object|string|variant|widget|test)\.h")


def common_flags(build: Path) -> list[str]:
    """The libraries' folders and the definitions of all targets but the one that may use Qt 5."""
    flags: dict[str, None] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if "gramscope-bundle.dir" not in entry["command"]:
            words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
            flags |= dict.fromkeys(word for word in words if word.startswith(("-isystem", "-D", "-std")))
    return [CLANG, "-fPIC", "-w", "-fdelayed-template-parsing", f"-I{ROOT}", f"-I{ROOT}/engine/api", *flags]


def stand_in_for_moc(files: list[Path], folder: Path) -> None:
    for file in files:
        (folder / file.with_suffix(".moc").name).touch()


def headers_of(files: list[Path], compiler: list[str], work: Path) -> dict[Path, list[str]]:
    """All that each file includes, directly or not, in order."""
    database = work / "compile_commands.json"
    database.write_text(json.dumps([
        {"directory": str(ROOT), "file": str(file), "arguments": [*compiler, "-xc++", "-c", str(file)]}
        for file in files]))
    scanner = subprocess.check_output([CLANG, "-print-prog-name=clang-scan-deps"], text=True).strip()
    rules = subprocess.check_output([scanner, f"-compilation-database={database}", f"-j={CORES}"], text=True)
    lists = (rule.split()[1:] for rule in rules.replace("\\\n", " ").splitlines())
    real = cache(lambda name: str(Path(name).resolve()))
    return {Path(names[0]): [real(name) for name in names[1:]] for names in lists}


def split(files: list[Path], sets: dict[Path, int], whole: list[int]) -> list[list[Path]]:
    """Parts those with some header from the others, while that saves parsing. Sets are bit masks."""
    def shared(group: list[Path]) -> int:
        return reduce(and_, (sets[file] for file in group)).bit_count()

    already = shared(files)

    def saving(group: list[Path]) -> int:
        return len(group) * (shared(group) - already) - shared(group) if group else 0

    best = max(([file for file in files if sets[file] & header] for header in whole), key=saving)
    if saving(best) <= 0:
        return [files]
    return split(best, sets, whole) + split([file for file in files if file not in best], sets, whole)


def compiles(command: list[str]) -> bool:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    print(done.stderr, end="", flush=True)
    return done.returncode == 0


def count_compiling(group: list[Path], headers: dict[Path, list[str]], compiler: list[str]) -> int:
    shared = set.intersection(*(set(headers[file]) for file in group))
    with tempfile.TemporaryDirectory() as work:
        prefix = Path(work, "prefix.h")
        prefix.write_text("".join(f'#include "{header}"\n' for header in headers[group[0]]
                                  if header in shared and WHOLE_HEADER.fullmatch(header)))
        if not compiles([*compiler, "-xc++-header", str(prefix), f"-o{prefix}.pch"]):
            return 0
        # Taken for a header, a file is parsed without instantiating its templates, which is quicker.
        checker = [*compiler, "-include-pch", f"{prefix}.pch", "-xc++-header", f"-o{work}/unused.pch"]
        return sum(compiles([*checker, str(file)]) for file in group)


def main() -> int:
    left_out = (":!app/bundle", ":!docs", ":!tests/benchmark/peers")
    listed = subprocess.check_output(["git", "ls-files", "*.cpp", "*.h", *left_out], cwd=ROOT, text=True)
    files = [ROOT / name for name in listed.splitlines()]
    files = [file for file in files if file.suffix == ".cpp" or not file.with_suffix(".cpp").exists()]
    with tempfile.TemporaryDirectory() as work, ThreadPoolExecutor(CORES) as pool:
        stand_in_for_moc(files, Path(work))
        compiler = [*common_flags(Path(sys.argv[1])), f"-I{work}"]
        headers = headers_of(files, compiler, Path(work))
        bits = {header: 1 << place for place, header in enumerate(sorted(set().union(*headers.values())))}
        sets = {file: sum(bits[header] for header in set(headers[file])) for file in files}
        groups = split(files, sets, [bit for header, bit in bits.items() if WHOLE_HEADER.fullmatch(header)])
        groups.sort(key=len, reverse=True)
        clean = sum(pool.map(lambda group: count_compiling(group, headers, compiler), groups))
    print(f"includes: {clean} of {len(files)} files compile alone")
    return 0 if files and clean == len(files) else 1


if __name__ == "__main__":
    sys.exit(main())
