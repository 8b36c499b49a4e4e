"""TEXT ... ENDTEXT, as ordinary statements."""

import os

from ctxbase.syntax.tokens import NEWLINE, Token, call_tokens, name_token, string_token, symbol


def text_statements(opening: list[Token], lines: list[Token]) -> list[Token]:
    """What stands for the block, separated by NEWLINE tokens. The standard header does the redirecting."""
    at = opening[0].at
    if opening[1].value == "INTO":
        text = "".join(line.value + os.linesep for line in lines)
        return [*opening[2:-1], symbol(":=", at), string_token(text, at), opening[-1]]
    printing = [token for line in lines for token in call_tokens("QOut", [line.value], line.at)]
    if opening[1].kind == NEWLINE:
        return printing
    return [name_token("__TEXT", at), *opening[1:], *printing, name_token("__ENDTEXT", at), opening[-1]]
