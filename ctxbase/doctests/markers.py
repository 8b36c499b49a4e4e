"""The words and arrows that announce a result."""

import re

from ctxbase.doctests.outline import Outline

_ARROW = r"-{1,4}>|={1,3}>|[→⇒]"
_LABEL = r"(?:result|return|display|print|output|show|give|yield)s?|return(?:ed)? value|expected"
_MARKER = re.compile(rf"(?:(?:{_ARROW})\s*+)?(?:{_LABEL})\s*+(?::|=(?!=)|{_ARROW})|{_ARROW}", re.IGNORECASE)
_VERB = re.compile(
    r"(?:(?:the |this )?(?:function |call )?|it )"
    r"(?:(?:return|display|print|output|show|give|yield)s|result is|results in|result)\s++",
    re.IGNORECASE,
)
# `n-->0` decrements and compares, and `area -> name` is a field.
_BARE_ARROW = re.compile(
    r"""(?<![\w-])-{2,4}>|(?<=\d)-->(?=\s)|(?<!=)={2,3}>|[→⇒]|(?<=\s)->(?=\s++(?:[-\d."{]|\w++\s*+\())"""
)


def after_marker(comment: str) -> str | None:
    """What follows `-->`, `Result:` or their like at the start of a comment."""
    marker = _MARKER.match(comment)
    return comment[marker.end() :].strip() if marker else None


def after_verb(comment: str) -> str:
    """The comment without a leading "Returns". With no colon, that announces a value or nothing."""
    verb = _VERB.match(comment)
    return comment[verb.end() :] if verb else comment


def bare_arrow_at(outline: Outline) -> int | None:
    """Where an arrow with no comment mark ends the code."""
    if not any(sign in outline.masked for sign in ">→⇒") or outline.text.startswith("#"):
        return None
    arrow = _BARE_ARROW.search(outline.top if outline.open_brackets == 0 else outline.masked)
    return arrow.start() if arrow else None
