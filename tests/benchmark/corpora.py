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
russian, chinese
             manual pages, sayings, LibreOffice's help and the Debian handbook (JSON Lines)
russian-plain, chinese-plain
             the same reduced to words of that script; Chinese is cut by the longest word of chinese-words
russian-words, chinese-words
             the words of russian, and the dictionary of jieba
large        a folder of the Linux 6.1 sources, about ten times mixed

Files are kept in $GRAMSCOPE_BENCH_CACHE, by default ~/.cache/gramscope-bench.
"""

import gzip
import html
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
HAN = "\u4e00-\u9fff"
CYRILLIC = "а-яё"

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


def pages(folder: Path) -> Iterator[Document]:
    for path in sorted(folder.rglob("*.html")):
        marked = re.sub(r"(?s)<(script|style|head)\b.*?</\1>", "", path.read_text(errors="ignore"))
        lines = (" ".join(line.split()) for line in html.unescape(re.sub("<[^>]*>", "", marked)).split("\n"))
        yield str(path.relative_to(CACHE)), "\n".join(filter(None, lines))


def in_language(code: str, help_folder: str, handbook_folder: str) -> Iterator[Document]:
    for path in sorted(package(f"manpages-{code}").rglob("man?/*.gz")):
        if not path.is_symlink() and "zh_TW" not in path.parts:
            lines = gzip.decompress(path.read_bytes()).decode("utf-8", "ignore").split("\n")
            yield path.stem, "\n".join(line for line in lines if not line.startswith("."))
    for path in sorted((package(f"fortunes-{code}") / "usr/share/games/fortunes").rglob("*")):
        if path.is_file() and not path.is_symlink() and path.suffix != ".dat":
            sayings = re.sub(r"\x1b\[[\d;]*m", "", path.read_text(errors="ignore")).split("\n%\n")
            yield from ((f"{path.name}/{number}", saying) for number, saying in enumerate(sayings))
    yield from pages(package(f"libreoffice-help-{help_folder.lower()}") / "usr/share/libreoffice/help")
    yield from pages(package("debian-handbook") / "usr/share/doc/debian-handbook/html" / handbook_folder)


def russian() -> Iterator[Document]:
    return ((name, text) for name, text in in_language("ru", "ru", "ru-RU") if text.strip())


def chinese() -> Iterator[Document]:
    return ((name, text) for name, text in in_language("zh", "zh-CN", "zh-CN") if text.strip())


def chinese_words() -> list[str]:
    entries = next(package("python3-jieba").rglob("dict.txt")).read_text().splitlines()
    return sorted({word for word, *_ in map(str.split, entries) if re.fullmatch(f"[{HAN}]+", word)})


def plain(documents: Iterable[Document], letters: str = "a-z") -> Iterator[Document]:
    for name, text in documents:
        if words := " ".join(re.findall(f"[{letters}]+", text.lower())):
            yield name, words


def plain_chinese() -> Iterator[Document]:
    known = set(chinese_words())

    def cut(run: str) -> Iterator[str]:
        while run:
            word = next((run[:size] for size in range(6, 1, -1) if run[:size] in known), run[0])
            yield word
            run = run[len(word):]

    for name, text in plain(chinese(), HAN):
        yield name, " ".join(word for run in text.split() for word in cut(run))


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
    "russian.jsonl": lambda: json_lines(russian()),
    "russian-plain.jsonl": lambda: json_lines(plain(russian(), CYRILLIC)),
    "russian-words.txt": lambda: sorted({w for _, t in plain(russian(), CYRILLIC) for w in t.split()}),
    "chinese.jsonl": lambda: json_lines(chinese()),
    "chinese-plain.jsonl": lambda: json_lines(plain_chinese()),
    "chinese-words.txt": chinese_words,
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
