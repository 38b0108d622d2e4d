#!/usr/bin/env python3
"""Brings the catalogues up to date with the code, and lists what is still to be translated."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent
SOURCES = [FOLDER.parent / name for name in ("app", "engine", "ui")]


def update(catalogues: list[Path]) -> None:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    command = [lupdate, "-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext",
               "-I", str(FOLDER.parent), *map(str, SOURCES)]
    english = [str(path) for path in catalogues if path.stem.endswith("_en")]
    others = [str(path) for path in catalogues if str(path) not in english]
    for options in (["-pluralonly", "-ts", *english], ["-ts", *others]):
        # lupdate succeeds even where it could not make sense of a call, and only says so. That it cannot
        # place a function does not matter to Tr::tr(), whose context has no namespace.
        output = subprocess.run(command + options, capture_output=True, text=True, check=True).stderr
        if complaints := [line for line in output.splitlines() if "Qualifying with unknown" not in line]:
            sys.exit("\n".join(complaints))


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?\d+", text))


def faults(catalogue: Path) -> Iterator[str]:
    tree = ElementTree.parse(catalogue)
    for context in tree.iter("name"):
        if not re.fullmatch(r"Tr|gramscope::ui::\w+", context.text or ""):
            yield f"{catalogue.name}: no class has the context {context.text}"
    for message in tree.iter("message"):
        source = message.findtext("source", "")
        for translation in message.iter("translation"):
            forms = [form.text or "" for form in translation.findall("numerusform") or [translation]]
            if translation.get("type") == "unfinished" or not all(forms):
                yield f"{catalogue.name}: not translated: {source}"
            elif any(placeholders(form) != placeholders(source) for form in forms):
                yield f"{catalogue.name}: other placeholders than in: {source}"
            elif bool(re.search("%L?n", source)) != bool(re.search("%L?n", forms[-1])):
                yield f"{catalogue.name}: no number as in: {source}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing")
    check_only = parser.parse_args().check

    with tempfile.TemporaryDirectory() as scratch:
        catalogues = sorted(FOLDER.glob("gramscope_*.ts"))
        if check_only:
            catalogues = [Path(shutil.copy(path, scratch)) for path in catalogues]
        update(catalogues)
        found = [fault for catalogue in catalogues for fault in faults(catalogue)]
    print(*found, f"{len(catalogues)} catalogues, {len(found)} faults", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
