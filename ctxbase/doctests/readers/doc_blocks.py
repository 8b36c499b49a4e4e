"""Harbour's `$DOC$` blocks, in files of their own or in the comments of source files."""

import re

from ctxbase.doctests.entries import Entry, Example, Line

_FIELD = re.compile(r"\s*+(?:/\*++|\*++|//)?\s*+\$([A-Z]++)\$(?!\S)(.*)")
_MARGIN = re.compile(r"\s*+(?:\*(?!\S)|//)")
_TAG_ALONE = re.compile(r"\s*+</?fixed>\s*+")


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
            name_follows = field[1] in ("NAME", "FUNCNAME")
            if field[1] == "DOC":
                entries.append(entry := Entry(""))
            elif field[1] == "END":
                entry = None
            elif entry and field[1] in ("EXAMPLE", "EXAMPLES", "TESTS"):
                example = entry.add_example(is_tests=field[1] == "TESTS")
        elif text.strip() == "*/" and not (example and _has_open_comment(example)):
            entry = example = None
        elif (found := _MARGIN.match(text)) and found[0].strip() == margin:
            text = text[found.end() :]
        if entry and name_follows and text.strip():
            entry.name, name_follows = text.strip(), False
        elif example and not _TAG_ALONE.fullmatch(text):
            example.lines.append(Line(number, text))
    return entries


def _has_open_comment(example: Example) -> bool:
    for line in reversed(example.lines):
        if "/*" in line.text or "*/" in line.text:
            return line.text.rfind("/*") > line.text.rfind("*/")
    return False
