"""Harbour's `$DOC$` blocks, in files of their own or in the comments of source files."""

import re

from ctxbase.doctests.entries import Entry, Example, Line

_FIELD = re.compile(r"\s*+(?:/\*++|\*++|//)?\s*+\$([A-Z][A-Za-z_]++)\$(?!\S)(.*)")
_MARGIN = re.compile(r"\s*+(?:\*++(?!/)|//)")
_TAG = re.compile(r"</?fixed>")


def starts_block(text: str) -> bool:
    field = _FIELD.match(text)
    return field is not None and field[1] == "DOC"


def read(lines: list[Line]) -> list[Entry]:
    entries: list[Entry] = []
    entry: Entry | None = None
    example: Example | None = None
    name_follows = False
    margin = ""
    for number, text in lines:
        if field := _FIELD.match(text):
            margin = text.partition("$")[0].strip()
            text, example = field[2], None
            label = field[1].upper()
            name_follows = label in ("NAME", "FUNCNAME")
            if label == "DOC":
                entries.append(entry := Entry(""))
            elif label == "END":
                entry = None
            elif entry and label in ("EXAMPLE", "EXAMPLES", "TESTS"):
                example = entry.add_example(is_tests=label == "TESTS")
        elif (found := _MARGIN.match(text)) and found[0].strip() == margin:
            text = text[found.end() :]
        # A block may lack its $END$, and stop with the comment that holds it.
        is_last = text.rstrip().endswith("*/") and "/*" not in text
        if is_last := is_last and not (example and _has_open_comment(example)):
            text = text.rstrip().removesuffix("/").rstrip("*")
        if entry and name_follows and text.strip():
            entry.name, name_follows = text.strip(), False
        elif example and not _TAG.fullmatch(text.strip()):
            example.lines.append(Line(number, _TAG.sub("", text)))
        if is_last:
            entry = example = None
    return entries


def _has_open_comment(example: Example) -> bool:
    for line in reversed(example.lines):
        if "/*" in line.text or "*/" in line.text:
            return line.text.rfind("/*") > line.text.rfind("*/")
    return False
