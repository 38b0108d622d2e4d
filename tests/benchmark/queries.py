"""Seeded query sets, drawn from the corpus that they are asked of."""

import random
import re

import corpora

STOP_WORD_PHRASES = ["the who", "the doors", "who is who", "to be or not to be", "pump it up"]


def texts(corpus: str) -> list[str]:
    return [text for _, text in corpora.documents(corpus)]


def substring(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Six in ten are pieces of words, three pieces of running text, one a misspelling."""
    documents = texts(corpus)
    words = sorted({w for text in documents for w in re.findall("[a-z]{6,}", text)})
    found: list[str] = []
    while len(found) < size:
        kind = len(found) % 10
        source = rng.choice(documents if 6 <= kind < 9 else words)
        length = rng.randint(8, 24) if 6 <= kind < 9 else rng.randint(5, 10)
        start = rng.randint(0, max(0, len(source) - length))
        piece = source[start:start + length].strip()
        if kind == 9:
            piece = piece[:2] + rng.choice("aeioustn") + piece[2:]
        if len(piece) >= 5 and piece.isascii() and piece.isprintable():
            found.append(piece)
    return found


def regex(corpus: str, rng: random.Random, size: int) -> list[str]:
    """Nine in ten have a piece of four letters or more. None can match a line break."""
    words = sorted({w for text in texts(corpus)[::5] for w in re.findall("[a-z]{6,}", text)})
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
    words = [w for w in corpora.corpus(corpus).read_text().split() if w.isalpha() and len(w) > 4]
    found: list[str] = []
    while len(found) < size:
        pattern = rng.choice(words)
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(pattern))
            pattern = pattern[:start] + "*" + pattern[start + rng.randint(1, 3):]
        pattern = re.sub(r"\*+", "*", pattern)
        if re.search(r"^[^*]{3}|[^*]{3}$|[^*]{4}", pattern):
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
    found = [f'"{p}"' for p in STOP_WORD_PHRASES]
    for _ in range(size * 3 // 10):
        found.append('"' + " ".join(rng.sample(running_words(documents, rng, 12), rng.randint(2, 3))) + '"')
    while len(found) < size:
        found.append('"' + " ".join(running_words(documents, rng, rng.randint(2, 6))) + '"')
    return found


def make(kind: str, corpus: str, seed: int, size: int) -> list[str]:
    draw = {"substring": substring, "regex": regex, "lexicon": lexicon, "ngram": ngram,
            "phrase": phrase}[kind]
    return draw(corpus, random.Random(seed), size)
