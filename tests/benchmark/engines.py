"""Runs one query set on Gramscope or on a peer. Every function returns a Run."""

import json
import re
import sqlite3
import subprocess
import sys
import time
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

import corpora

PEERS = Path(__file__).parent / "peers"
JARS = Path("/usr/share/java")
NGRAM_MIN_COUNT = 2


@dataclass
class Job:
    kind: str
    corpus: str
    queries: list[str]
    scratch: Path

    def file(self, name: str, lines: Sequence[str]) -> Path:
        return corpora.write_once(self.scratch / name, lines)

    def texts(self) -> list[str]:
        return [text for _, text in corpora.documents(self.corpus)]


@dataclass
class Run:
    build_seconds: float
    index_bytes: int
    micros: list[float]  # may cover only the first queries, where a peer is slow
    totals: list[int] | None  # None where the peer counts something else


def output(*command: object) -> list[str]:
    return subprocess.check_output(list(map(str, command)), encoding="utf-8").split("\n")[:-1]


def parsed(lines: list[str]) -> Run:
    (seconds, size), *rows = (line.split() for line in lines)
    return Run(float(seconds), int(size), [float(r[0]) for r in rows], [int(r[1]) for r in rows])


def timed(answer: Callable[[str], int], queries: list[str]) -> tuple[list[float], list[int]]:
    micros, totals = [float("inf")] * len(queries), [0] * len(queries)
    for _ in range(2):
        for i, query in enumerate(queries):
            start = time.perf_counter()
            totals[i] = answer(query)
            micros[i] = min(micros[i], (time.perf_counter() - start) * 1e6)
    return micros, totals


def gramscope(job: Job, cli: Path, settings: list[str]) -> Run:
    """Builds the one index that the job asks, with default settings but for those given. One that starts
    with two hyphens is an option of the queries."""
    built = job.scratch / "bench.gramscope"
    kind = "substring" if job.kind == "regex" else job.kind
    options = [f"--set={s}" for s in [f"ngram.min-count={NGRAM_MIN_COUNT}", *settings] if s[:2] != "--"]
    options += ["--format=wordlist"] if kind == "lexicon" else []
    options += ["--set=text.tokenizer=whitespace"] if job.corpus == "chinese-plain" else []
    start = time.perf_counter()
    output(cli, "build", built, corpora.corpus(job.corpus), f"--indexes={kind}", "--replace", *options)
    seconds = time.perf_counter() - start
    size = json.loads("".join(output(cli, "info", built, "--json")))["bytes"][kind]
    options = ["--limit=10" if kind == "phrase" else "--limit=20", "--repeat=3", "--json"]
    options += {"lexicon": ["--match-case"], "regex": ["--regex"]}.get(job.kind, [])
    switches = [s for s in settings if s[:2] == "--"]
    lines = output(cli, kind, built, "--queries", job.file("queries", job.queries), *options, *switches)
    rows = list(map(json.loads, lines))
    return Run(seconds, size, [r["micros"] for r in rows], None if switches else [r["total"] for r in rows])


def folded(text: str) -> str:
    """The text as a default substring query sees it."""
    text = unicodedata.normalize("NFC", text).replace("\n", " ").replace("\t", " ")
    if text.isascii():
        return text.lower()
    return "".join(c.casefold() if len(c.casefold()) == 1 else c for c in text)


def suffix_array(job: Job) -> Run:
    program = job.scratch / "suffix_array"
    output("g++", "-std=c++20", "-O3", "-o", program, PEERS / "suffix_array.cpp", "-ldivsufsort")
    if job.kind == "lexicon":
        text, queries = corpora.corpus(job.corpus), job.queries
    else:
        text = job.file("folded", [folded(t) for t in job.texts()])
        queries = [q.lower() for q in job.queries]
    return parsed(output(program, job.kind, text, job.file("queries", queries)))


def lucene_version() -> str:
    """The newest that is installed. Debian packs Lucene 8 as many jars, and Lucene 9 as one."""
    jars = [*JARS.glob("lucene-core-*.jar"), *JARS.glob("lucene[0-9]*-*.jar")]
    versions = [jar.stem.rpartition("-")[2] for jar in jars]
    if not versions:
        sys.exit(f"{JARS} has no Lucene: run packaging/bootstrap install tests/benchmark/packages.txt")
    return max(versions, key=lambda version: list(map(int, re.findall(r"\d+", version))))


def declare_codecs(jar: Path, folder: Path) -> None:
    """Debian's single jar lacks the lists by which Lucene finds its own codecs."""
    with zipfile.ZipFile(jar) as archive:
        classes = [name.removesuffix(".class").replace("/", ".") for name in archive.namelist()]
    package = "org.apache.lucene.codecs"
    services = folder / "META-INF/services"
    services.mkdir(parents=True)
    for service in ("Codec", "PostingsFormat", "DocValuesFormat"):
        names = [name for name in classes if re.fullmatch(rf"{package}\.lucene\d+\.Lucene\d+{service}", name)]
        (services / f"{package}.{service}").write_text("\n".join(names))


def lucene(job: Job) -> Run:
    path = list(JARS.glob(f"lucene*-{lucene_version()}.jar"))
    if len(path) == 1:
        path.append(job.scratch / "codecs")
        declare_codecs(*path)
    jars = ":".join(map(str, path))
    lines = corpora.corpus(job.corpus) if job.kind == "lexicon" else job.file("lines", job.texts())
    # That jar also lacks the classes for Java 21's way of mapping files.
    by_buffers = "-Dorg.apache.lucene.store.MMapDirectory.enableMemorySegments=false"
    java = ["java", "-Xmx4g", by_buffers, "-cp", jars, PEERS / "LucenePeer.java"]
    queries = job.file("queries", job.queries)
    return parsed(output(*java, job.kind, lines, queries, job.scratch / "lucene"))


def ripgrep(job: Job) -> Run:
    """A whole process a query, as its users run it."""
    lexicon = job.kind == "lexicon"
    text = corpora.corpus(job.corpus) if lexicon else job.file("lines", job.texts())

    def answer(query: str) -> int:
        how = ["--count-matches", "-aie" if job.kind == "regex" else "-iFe", query]
        how = ["-xce", query.replace("*", ".*")] if lexicon else how
        return int(subprocess.run(["rg", *how, text], capture_output=True).stdout or 0)

    micros, totals = timed(answer, job.queries[:50])
    return Run(0, 0, micros, None if job.kind == "substring" else totals)


def database(job: Job, name: str) -> sqlite3.Connection:
    db = sqlite3.connect(job.scratch / name)
    db.executescript("pragma journal_mode=off; pragma synchronous=off; pragma cache_size=-4000000")
    return db


def fts5(job: Job) -> Run:
    """SQLite's full-text index: trigrams for substrings, words for phrases. Counts documents."""
    db, texts, start = database(job, "fts5"), job.texts(), time.perf_counter()
    tokenizer = "trigram" if job.kind == "substring" else "ascii"
    db.execute(f"create virtual table t using fts5(text, content='', tokenize='{tokenizer}')")
    db.executemany("insert into t(rowid, text) values (?, ?)", enumerate(texts))
    db.executescript("insert into t(t) values ('optimize'); vacuum")
    seconds = time.perf_counter() - start

    def answer(query: str) -> int:
        quoted = query if job.kind == "phrase" else '"' + query.replace('"', '""') + '"'
        return int(db.execute("select count(*) from t(?)", [quoted]).fetchone()[0])

    micros, totals = timed(answer, job.queries)
    size = (job.scratch / "fts5").stat().st_size
    return Run(seconds, size, micros, totals if job.kind == "phrase" else None)


def covering_orders() -> list[tuple[int, ...]]:
    """Ten orders of five slots such that every set of slots is a prefix of one of them."""
    chains: list[list[tuple[int, ...]]] = [[()]]
    for slot in range(5):
        longer = [chain + [chain[-1] + (slot,)] for chain in chains]
        chains = longer + [[s + (slot,) for s in chain[:-1]] for chain in chains if len(chain) > 1]
    orders = [tuple(dict.fromkeys([*sum(chain, ()), *range(5)])) for chain in chains]
    prefixes = {frozenset(order[:n]) for order in orders for n in range(6)}
    assert all(frozenset(s) in prefixes for n in range(6) for s in combinations(range(5), n))
    return orders


def sqlite_ngrams(job: Job) -> Run:
    """Five-grams as word numbers under ten covering indexes. The build time omits counting."""
    ids: dict[str, int] = {}
    counts: Counter[tuple[int, ...]] = Counter()
    for text in job.texts():
        words = [ids.setdefault(word, len(ids)) for word in text.split()]
        counts.update(zip(*(words[i:] for i in range(5))))
    db, start = database(job, "grams"), time.perf_counter()
    first, *others = (", ".join(f"w{slot}" for slot in order) for order in covering_orders())
    db.execute(f"create table g(w0, w1, w2, w3, w4, n, primary key({first})) without rowid")
    rows = (gram + (n,) for gram, n in counts.items() if n >= NGRAM_MIN_COUNT)
    db.executemany("insert into g values (?, ?, ?, ?, ?, ?)", rows)
    for i, columns in enumerate(others):
        db.execute(f"create index i{i} on g({columns}, n)")
    db.executescript("analyze")
    seconds = time.perf_counter() - start

    def answer(query: str) -> int:
        given = {slot: ids[w] for slot, w in enumerate(query.split()) if w != "*"}
        where, values = " and ".join(f"w{slot} = ?" for slot in given), list(given.values())
        db.execute(f"select * from g where {where} order by n desc limit 20", values).fetchall()
        return int(db.execute(f"select count(*) from g where {where}", values).fetchone()[0])

    return Run(seconds, (job.scratch / "grams").stat().st_size, *timed(answer, job.queries))
