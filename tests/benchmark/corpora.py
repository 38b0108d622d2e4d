#!/usr/bin/env python3
"""Makes the reference corpora from Debian packages, once, and prints their paths.

    corpora.py NAME...

kjv          King James Bible, a chapter a document (JSON Lines, 4 MB)
mixed        kjv, two dictionaries and two software manuals (JSON Lines, about 110 MB)
kjv-plain, mixed-plain
             the same reduced to a-z and spaces, so that every engine sees the same words
bible-words  the words of kjv with their case: the 1993 lexicon paper's smallest lexicon
english      663,473 words, close in size to that paper's largest lexicon
polish       4.3 million words
large        a folder of the Linux 6.1 sources, about ten times mixed

Files are kept in $GRAMSCOPE_BENCH_CACHE, by default ~/.cache/gramscope-bench.
"""

import gzip
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import Path

CACHE = Path(os.environ.get("GRAMSCOPE_BENCH_CACHE", Path.home() / ".cache/gramscope-bench"))
BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

Document = tuple[str, str]


def package(name: str) -> Path:
    """Unpacks a Debian package into the cache without installing it."""
    root = CACHE / "packages" / name
    if not root.exists():
        root.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=root.parent) as scratch:
            subprocess.run(["apt-get", "download", "-qq", name], cwd=scratch, check=True)
            deb = next(Path(scratch).glob("*.deb"))
            subprocess.run(["dpkg-deb", "-x", deb, "tree"], cwd=scratch, check=True)
            Path(scratch, "tree").rename(root)
    return root


def chapters() -> Iterator[Document]:
    reader = package("bible-kjv") / "usr/bin/bible"
    data = next(package("bible-kjv-text").rglob("bible.data")).parent
    verses = subprocess.check_output([reader, "-p", data, "-f", "gen1:1-rev22:21"], text=True)
    by_chapter: dict[str, list[str]] = {}
    for line in verses.splitlines():
        reference, _, verse = line.partition(" ")
        by_chapter.setdefault(reference.split(":")[0], []).append(verse)
    return ((name, "\n".join(lines)) for name, lines in by_chapter.items())


def entries(name: str) -> Iterator[Document]:
    def number(digits: str) -> int:
        return sum(BASE64.index(d) << 6 * i for i, d in enumerate(reversed(digits)))

    folder = package(f"dict-{name}") / "usr/share/dictd"
    text = gzip.decompress((folder / f"{name}.dict.dz").read_bytes())
    rows = (line.split("\t") for line in (folder / f"{name}.index").read_text().splitlines())
    for start, size in sorted({(number(row[1]), number(row[2])) for row in rows}):
        yield f"{name}/{start}", text[start:start + size].decode("utf-8", "ignore")


def manual(name: str) -> Iterator[Document]:
    sources = next(package(name).rglob("_sources"))
    for path in sorted(sources.rglob("*.txt")):
        if "translations" not in path.parts:
            yield f"{name}/{path.relative_to(sources)}", path.read_text(errors="ignore")


def mixed() -> Iterator[Document]:
    manuals = chain(manual("linux-doc-6.1"), manual("python3.11-doc"))
    return chain(chapters(), entries("gcide"), entries("wn"), manuals)


def plain(documents: Iterable[Document]) -> Iterator[Document]:
    for name, text in documents:
        if words := " ".join(re.findall("[a-z]+", text.lower())):
            yield name, words


def json_lines(documents: Iterable[Document]) -> Iterator[str]:
    return (json.dumps({"id": name, "text": text}, ensure_ascii=False) for name, text in documents)


def word_list(name: str, file: str) -> list[str]:
    return sorted(set((package(name) / "usr/share/dict" / file).read_text().split()))


MAKERS: dict[str, Callable[[], Iterable[str]]] = {
    "kjv.jsonl": lambda: json_lines(chapters()),
    "kjv-plain.jsonl": lambda: json_lines(plain(chapters())),
    "mixed.jsonl": lambda: json_lines(mixed()),
    "mixed-plain.jsonl": lambda: json_lines(plain(mixed())),
    "bible-words.txt": lambda: sorted({w for _, t in chapters() for w in re.findall("[A-Za-z]+", t)}),
    "english.txt": lambda: word_list("wamerican-insane", "american-english-insane"),
    "polish.txt": lambda: word_list("wpolish", "polish"),
}


def write_once(path: Path, lines: Iterable[str]) -> Path:
    """Writes the lines so that an interrupted run leaves no half file under that name."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(path.name + ".partial")
    with partial.open("w", encoding="utf-8") as out:
        out.writelines(line + "\n" for line in lines)
    return partial.rename(path)


def corpus(name: str) -> Path:
    if name == "large":
        sources = package("linux-source-6.1") / "usr/src"
        if not (sources / "linux-source-6.1").exists():
            subprocess.run(["tar", "xf", "linux-source-6.1.tar.xz"], cwd=sources, check=True)
        return sources / "linux-source-6.1"
    for file, make in MAKERS.items():
        if Path(file).stem == name:
            return CACHE / file if (CACHE / file).exists() else write_once(CACHE / file, make())
    sys.exit(f"no corpus named {name}\n{__doc__}")


def documents(name: str) -> Iterator[Document]:
    with corpus(name).open(encoding="utf-8", newline="\n") as lines:
        for record in map(json.loads, lines):
            yield record["id"], record["text"]


if __name__ == "__main__":
    for wanted in sys.argv[1:] or sys.exit(__doc__):
        print(corpus(wanted))
