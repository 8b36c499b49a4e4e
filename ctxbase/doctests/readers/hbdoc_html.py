"""The HTML that hbdoc writes: a heading for each entry, and examples in an element of class d-ex."""

import re

from ctxbase.doctests.entries import Entry, Example, Line
from ctxbase.doctests.readers.plain_html import PIECE, unescape
from ctxbase.doctests.readers.sections import Section, section_headed

_CLASS = re.compile(r"""\bclass\s*+=\s*+(?:"([^"]*+)|'([^']*+)|([\w-]++))""", re.IGNORECASE)
_EXAMPLE_TAG = re.compile(r"<[A-Za-z][^<>]*?\bd-(?:ex|te)\b")
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")


def has_example(text: str) -> bool:
    return text.lstrip().startswith("<") and _EXAMPLE_TAG.search(text) is not None


def read(lines: list[Line]) -> list[Entry]:
    reader = _Reader()
    for piece in PIECE.finditer("\n".join([line.text for line in lines])):
        if piece[2] is None:
            if not piece[0].startswith("<!--"):
                reader.take_text(piece[0])
        elif piece[1]:
            reader.close_tag(piece[2].lower())
        else:
            reader.open_tag(piece[2].lower(), piece[3])
        reader.number += piece[0].count("\n")
    reader.end_line()
    return reader.entries


class _Reader:
    def __init__(self) -> None:
        self.entries = [Entry("")]
        self.number = 1
        self._pieces: list[str] = []
        self._first_number = 1
        self._collecting = ""  # "name", "section" or "example"
        self._section: Section | None = None
        self._example = Example()
        # The element that holds the example, and how many of its kind are open.
        self._holder = ""
        self._depth = 0

    def take_text(self, text: str) -> None:
        if text == "\n" and self._collecting == "example":
            self.end_line()
        elif self._collecting:
            if not self._pieces:
                self._first_number = self.number
            self._pieces.append(text)

    def open_tag(self, tag: str, attributes: str) -> None:
        found = _CLASS.search(attributes) if "d-" in attributes else None
        classes = "".join(found.groups("")).split() if found else []
        if tag in _HEADINGS:
            self._collect("name")
        elif "d-d" in classes:
            self._collect("section")
        elif self._collecting == "example":
            self._depth += tag == self._holder
            if tag == "br":
                self.end_line()
        elif "d-ex" in classes or "d-te" in classes:
            self._collect("example")
            self._holder, self._depth = tag, 1
            is_tests = "d-te" in classes or self._section is Section.TESTS
            self._example = self.entries[-1].add_example(is_tests=is_tests)
        elif tag == "section":
            self.entries.append(Entry(self.entries[-1].name))

    def close_tag(self, tag: str) -> None:
        if self._collecting == "example":
            self._depth -= tag == self._holder
            if self._depth == 0:
                self._collect("")
            elif tag in ("div", "p", "pre"):
                self.end_line()
        elif self._collecting == "section":
            self._section = section_headed(self._take())
            self._collect("")
        elif self._collecting == "name" and (tag in _HEADINGS or (tag == "a" and self._pieces)):
            # The name is the heading's first link. The others lead to sources and indexes.
            self.entries.append(Entry(" ".join(self._take().split())))
            self._section = None
            self._collect("")

    def end_line(self) -> None:
        if self._collecting == "example":
            number = self._first_number if self._pieces else self.number
            self._example.lines += [Line(number, text) for text in re.split("[\r\n]", self._take())]

    def _collect(self, what: str) -> None:
        self.end_line()
        self._pieces = []
        self._collecting = what

    def _take(self) -> str:
        text, self._pieces = unescape("".join(self._pieces)), []
        return text
