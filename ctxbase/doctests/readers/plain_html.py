"""Any other HTML, such as a Norton Guide put on the web, as the lines of text that it shows."""

import html
import re

from ctxbase.doctests.entries import Line

# A comment, a tag, or text up to the next one or to the end of its line. Nothing else looks past a "<".
PIECE = re.compile(r"<!--(?s:.*?)(?:-->|\Z)|<(/?)([A-Za-z][A-Za-z0-9]*+)([^<>]*+)>|\n|<?[^<\n]++|<")

_START = re.compile(r"\s*+<(?:!doctype|\?xml|html|head|body|pre)\b", re.IGNORECASE)
_ENTITY = re.compile(r"&#?\w{1,32};")
_BLOCK = re.compile(r"br|d[dlt]|div|h[1-6r]|li|p|pre|section|t[dhr]|title", re.IGNORECASE)


def starts_page(text: str) -> bool:
    return _START.match(text) is not None


def unescape(text: str) -> str:
    # Only whole entities: in `a &copy`, the ampersand is the macro operator.
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text).replace("\xa0", " ")


def shown_lines(lines: list[Line]) -> list[Line]:
    """Several may have one number, where tags divide a line of the file."""
    shown: list[Line] = []
    pieces: list[str] = []
    number = 1
    follows_break = False
    for piece in PIECE.finditer("\n".join([line.text for line in lines]) + "\n"):
        is_break = piece[0] == "\n" or _BLOCK.fullmatch(piece[2] or "") is not None
        if is_break:
            # A tag at the end of a line breaks it once, not twice.
            if pieces or (piece[0] == "\n" and not follows_break):
                shown += [Line(number, text) for text in re.split("[\r\n]", unescape("".join(pieces)))]
            pieces, follows_break = [], piece[0] != "\n"
        elif piece[2] is None and not piece[0].startswith("<!--"):
            pieces.append(piece[0])
        number += piece[0].count("\n")
    return shown
