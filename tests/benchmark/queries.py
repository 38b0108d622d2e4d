"""Seeded query sets, drawn from the corpus that they are asked of."""

import random
import re
from dataclasses import dataclass

import corpora

STOP_WORD_PHRASES = ["the who", "the doors", "who is who", "to be or not to be", "pump it up"]


def texts(corpus: str) -> list[str]:
    return [text for _, text in corpora.documents(corpus)]


@dataclass
class Script:
    letters: str  # as in brackets of a regular expression
    typos: str
    weight: int = 1  # how many letters of English one of its characters stands for

    def count(self, letters: int) -> int:
        return -(-letters // self.weight)


def script_of(corpus: str) -> Script:
    others = {"russian": Script(corpora.CYRILLIC, "аеиостн"), "chinese": Script(corpora.HAN, "的一是不了", 3)}
    return others.get(corpus.split("-")[0], Script("a-z", "aeioustn"))


def long_words(documents: list[str], script: Script) -> list[str]:
    word = re.compile(f"[{script.letters}]{{{script.count(6)},}}")
    return sorted({w for text in documents for w in word.findall(text)})


def substring(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Six in ten are pieces of words, three pieces of running text, one a misspelling."""
    documents, script = texts(corpus), script_of(corpus)
    words = long_words(documents, script)
    found: list[str] = []
    while len(found) < size:
        kind = len(found) % 10
        source = rng.choice(documents if 6 <= kind < 9 else words)
        length = script.count(rng.randint(8, 24) if 6 <= kind < 9 else rng.randint(5, 10))
        start = rng.randint(0, max(0, len(source) - length))
        piece = source[start:start + length].strip()
        if kind == 9:
            piece = piece[:2] + rng.choice(script.typos) + piece[2:]
        if len(piece) >= script.count(5) and re.fullmatch(f"[ -~{script.letters}]+", piece.lower()):
            found.append(piece)
    return found


def regex(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Nine in ten have a piece of four letters or more. None can match a line break."""
    words = long_words(texts(corpus)[::5], script_of(corpus))
    with_piece = [r"\b{a}\w+", r"\w+{z} \w+", r"{a}.{{0,30}}{z}", r"({a}|{z})[a-z]*[.,]"]
    without = [r"\b\w{{{n}}}\b", r"[b-df-h]{{3}}\d*", r"\d+[.,]\d{{{n}}}"]
    return [
        rng.choice(with_piece if i % 10 else without).format(
            a=rng.choice(words)[:4], z=rng.choice(words)[-4:], n=rng.randint(2, 18)
        )
        for i in range(size)
    ]


def lexicon(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Words with stretches replaced by *, keeping three letters at an end or four inside."""
    count = script_of(corpus).count
    words = [w for w in corpora.corpus(corpus).read_text().split() if w.isalpha() and len(w) > count(4)]
    found: list[str] = []
    while len(found) < size:
        pattern = rng.choice(words)
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(pattern))
            pattern = pattern[:start] + "*" + pattern[start + count(rng.randint(1, 3)):]
        pattern = re.sub(r"\*+", "*", pattern)
        if re.search(f"^[^*]{{{count(3)}}}|[^*]{{{count(3)}}}$|[^*]{{{count(4)}}}", pattern):
            found.append(pattern)
    return found


def running_words(documents: list[str], rng: random.Random, length: int) -> list[str]:
    while len(words := rng.choice(documents).split()) < length:
        pass
    start = rng.randint(0, len(words) - length)
    return words[start:start + length]


def ngram(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Five words of running text under each of the 31 masks that keep a word, in turn."""
    documents = texts(corpus)
    return [
        " ".join(
            word if (i % 31 + 1) >> slot & 1 else "*"
            for slot, word in enumerate(running_words(documents, rng, 5))
        )
        for i in range(size)
    ]


def phrase(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Two to six words of running text; three in ten are two or three words that one document has apart."""
    documents = texts(corpus)
    found = [f'"{p}"' for p in STOP_WORD_PHRASES if script_of(corpus).letters == "a-z"]
    for _ in range(size * 3 // 10):
        found.append('"' + " ".join(rng.sample(running_words(documents, rng, 12), rng.randint(2, 3))) + '"')
    while len(found) < size:
        found.append('"' + " ".join(running_words(documents, rng, rng.randint(2, 6))) + '"')
    return found


def make(kind: str, corpus: str, seed: int, size: int) -> list[str]:
    draw = {"substring": substring, "regex": regex, "lexicon": lexicon, "ngram": ngram,
            "phrase": phrase}[kind]
    return draw(corpus, random.Random(seed), size)
