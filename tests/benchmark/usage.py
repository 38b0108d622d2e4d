"""Runs a command, and measures the time, memory and disk that it takes. Needs Linux."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Usage:
    seconds: float
    cpu_seconds: float
    anonymous_bytes: int
    disk_bytes: int


def run(*command: object) -> list[str]:
    return subprocess.check_output([str(word) for word in command], encoding="utf-8").splitlines()


def anonymous_bytes(pid: int) -> int:
    lines = Path(f"/proc/{pid}/status").read_text(encoding="utf-8").splitlines()
    return sum(int(line.split()[1]) << 10 for line in lines if line.startswith("RssAnon:"))


def disk_bytes(pid: int, folder: Path) -> int:
    """Of the files in the folder, and of those without a name that the process has open."""
    sizes = {}
    for path in [*folder.rglob("*.gsdata"), *Path(f"/proc/{pid}/fd").iterdir()]:
        status = path.stat()
        if path.suffix == ".gsdata" or status.st_nlink == 0:
            sizes[status.st_ino] = status.st_size
    return sum(sizes.values())


def watch(folder: Path, *command: object) -> Usage:
    """Runs a command, and samples its memory and its files fifty times a second."""
    start, before = time.perf_counter(), os.times()
    memory = disk = 0
    with subprocess.Popen([str(word) for word in command]) as process:
        while process.poll() is None:
            memory = max(memory, anonymous_bytes(process.pid))
            with suppress(OSError):  # A file has just gone.
                disk = max(disk, disk_bytes(process.pid, folder))
            time.sleep(0.02)
    if process.returncode != 0:
        sys.exit("the build failed")
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Usage(time.perf_counter() - start, cpu, memory, disk)
