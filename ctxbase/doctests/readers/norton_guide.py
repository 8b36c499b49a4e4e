"""Norton Guide text: a name, a summary and a rule, then sections under bare headings."""

import re

from ctxbase.doctests.entries import Entry, Example, Line
from ctxbase.doctests.readers.sections import Section, section_headed

_RULE = re.compile(r"\s*+[-─═━=]{20,}+\s*+")
_MOST_TITLE_LINES = 3


def has_title(lines: list[Line]) -> bool:
    """Whether a rule stands right above a section's heading, as in no other layout."""
    return any(has_rule for _, has_rule in _titles(lines).values())


def read(lines: list[Line]) -> list[Entry]:
    titles = _titles(lines)
    entries: list[Entry] = []
    example: Example | None = None
    for index, line in enumerate(lines):
        if index in titles:
            entries.append(Entry(titles[index][0]))
            example = None
        elif entries and (section := section_headed(line.text)):
            is_tests = section is Section.TESTS
            example = entries[-1].add_example(is_tests=is_tests) if section.holds_claims else None
        elif example:
            example.lines.append(Line(line.number, line.text.replace("\xa0", " ")))
    return entries


def _titles(lines: list[Line]) -> dict[int, tuple[str, bool]]:
    """Where each entry starts, with its name and whether it has a rule."""
    titles: dict[int, tuple[str, bool]] = {}
    filled = [index for index, line in enumerate(lines) if line.text.strip()]
    for place, index in enumerate(filled):
        section = section_headed(lines[index].text)
        if section is None or place == 0:
            continue
        has_rule = place > 1 and _RULE.fullmatch(lines[filled[place - 1]].text) is not None
        if has_rule or section is Section.SYNTAX:
            start = _title_start(lines, filled[place - 1 - has_rule])
            titles[start] = (lines[start].text.strip(), has_rule)
    return titles


def _title_start(lines: list[Line], last: int) -> int:
    """A title is the paragraph that ends on that line, less any code that it is glued to."""
    start = last
    while start > 0 and last - start + 1 < _MOST_TITLE_LINES:
        above = lines[start - 1].text.strip()
        if not above or _RULE.fullmatch(above) or section_headed(above):
            break
        if above.startswith("?") or any(mark in above for mark in ("//", ":=", "-->", "==")):
            break
        start -= 1
    # A blank line may stand between the name and the summary.
    is_summary = start == last and len(lines[start].text.split()) > 2
    if is_summary and start >= 2 and re.fullmatch(r"\s*+\w++\(\)\*?\s*+", lines[start - 2].text):
        return start - 2
    return start
