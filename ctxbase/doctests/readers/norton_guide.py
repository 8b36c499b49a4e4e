"""Norton Guide text: a name, a summary and a rule, then sections under bare headings."""

import re

from ctxbase.doctests.entries import Entry, Example, Line
from ctxbase.doctests.readers.sections import Section, section_headed

_RULE = re.compile(r"\s*+[-─═━=]{20,}+\s*+")
_NAME = re.compile(r"\s*+\w++\(\)\*?\s*+")
_RUN_IN_HEADING = re.compile(r"\s*+(?:Syntax|Examples?|Tests|SYNTAX|EXAMPLES?|TESTS):(?=\s++\S)")
# In a guide's source: bold, underline, reverse, normal and colour, and the lines that start and end an entry.
_ATTRIBUTE = re.compile(r"\^(?:[burn^]|a[0-9a-f]{2})", re.IGNORECASE)
_DIRECTIVE = re.compile(r"!(short|seealso|file)\b", re.IGNORECASE)
_MOST_TITLE_LINES = 3


def has_title(lines: list[Line]) -> bool:
    """Whether a rule stands right above a section's heading, as in no other layout."""
    return any(has_rule for _, has_rule in _titles(lines).values())


def read(lines: list[Line]) -> list[Entry]:
    lines = _with_bare_headings(_without_markup(lines))
    titles = _titles(lines) or _lone_names(lines)
    entries: list[Entry] = []
    example: Example | None = None
    for index, line in enumerate(lines):
        if index in titles:
            entries.append(Entry(titles[index][0]))
            example = None
        if entries and (section := section_headed(line.text)):
            is_tests = section is Section.TESTS
            example = entries[-1].add_example(is_tests=is_tests) if section.holds_claims else None
        elif example:
            example.lines.append(Line(line.number, line.text.replace("\xa0", " ")))
    return entries


def _without_markup(lines: list[Line]) -> list[Line]:
    """Elsewhere `^` is the power operator, so only a guide's source loses it."""
    if not any(line.text.lower().startswith("!short:") for line in lines):
        return lines
    plain = []
    for number, text in lines:
        if _DIRECTIVE.match(text):
            plain += [Line(number, "See also"), Line(number, "")]
        else:
            plain.append(Line(number, _ATTRIBUTE.sub(lambda code: "^" * (code[0] == "^^"), text)))
    return plain


def _with_bare_headings(lines: list[Line]) -> list[Line]:
    """`Examples:  ? 1` becomes two lines. At the code's margin, it is only a remark among the code."""
    divided = []
    margin = 0
    for line in lines:
        indent = len(line.text) - len(line.text.lstrip())
        heading = _RUN_IN_HEADING.match(line.text)
        if heading and (indent <= margin or heading[0].lower().endswith("syntax:")):
            rest = " " * heading.end() + line.text[heading.end() :]
            divided += [Line(line.number, heading[0]), Line(line.number, rest)]
        else:
            divided.append(line)
        if section_headed(heading[0] if heading else line.text) is Section.SYNTAX:
            margin = indent
    return divided


def _lone_names(lines: list[Line]) -> dict[int, tuple[str, bool]]:
    """For a page with no rules and no Syntax: each `Name()` at the left margin, or else its first heading."""
    filled = [(index, line.text) for index, line in enumerate(lines) if line.text.strip()]
    names = {
        index: (text.strip(), False)
        for place, (index, text) in enumerate(filled)
        if _NAME.fullmatch(text)
        and len(text) - len(text.lstrip()) <= 1
        and any(section_headed(below) for _, below in filled[place + 1 : place + 1 + _MOST_TITLE_LINES])
    }
    return names or {index: ("", False) for index, text in filled[:1] if section_headed(text)}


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
        if _NAME.fullmatch(above):
            break
    # A blank line may stand between the name and the summary.
    is_summary = start == last and len(lines[start].text.split()) > 2
    if is_summary and start >= 2 and _NAME.fullmatch(lines[start - 2].text):
        return start - 2
    return start
