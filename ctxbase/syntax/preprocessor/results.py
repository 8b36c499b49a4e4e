"""Writes out a rule's result pattern, with what its match markers captured."""

from ctxbase.syntax.preprocessor.budget import Budget
from ctxbase.syntax.preprocessor.matching import Captures
from ctxbase.syntax.preprocessor.rules import DUMB_STRING, REGULAR, Marker, Pattern, markers_in
from ctxbase.syntax.tokens import (
    LOGICAL,
    MACRO_WORD,
    STRING,
    Token,
    name_token,
    spell,
    split_at_commas,
    string_token,
    symbol,
)


def write_result(
    pattern: Pattern, captures: Captures, origin: Token, budget: Budget, turn: int = 0
) -> list[Token]:
    """The new tokens stand where `origin` does. `turn` counts the repeats of an optional clause."""
    written: list[Token] = []
    budget.spend(len(pattern) + 1)
    for part in pattern:
        if isinstance(part, Token):
            written.append(Token(part.kind, part.text, part.value, origin.at, part.space))
        elif isinstance(part, Marker):
            matches = captures.get(part.name, [])
            # What matched once is there for every repeat.
            captured = matches[0] if len(matches) == 1 else matches[turn] if turn < len(matches) else []
            budget.spend(len(captured))
            if tokens := _write_marker(part.form, captured, origin, budget):
                written += [tokens[0].after(part.token.space), *tokens[1:]]
        else:
            for clause in part.clauses:
                repeats = max(
                    (len(captures.get(marker.name, ())) for marker in markers_in(clause)), default=0
                )
                for repeat in range(repeats):
                    written += write_result(clause, captures, origin, budget, repeat)
    return written


def _write_marker(form: str, captured: list[Token], origin: Token, budget: Budget) -> list[Token]:
    if form == REGULAR:
        return captured
    if form == ".":
        text = ".T." if captured else ".F."
        return [Token(LOGICAL, text, text, origin.at)]
    # A string that holds its own text twice doubles on each pass, with no more tokens.
    budget.spend(sum(len(token.text) + len(token.space) for token in captured) // 16)
    if form == DUMB_STRING:
        return [string_token(spell(captured), origin.at)]
    written: list[Token] = []
    for item in split_at_commas(captured) if form != "-" else ():
        written.append(symbol(",", origin.at).after(""))
        if item:
            written += _as_block(item) if form == "{" else _as_string(item, smart=form == "(")
    return written[1:]


def _as_block(item: list[Token]) -> list[Token]:
    if [token.kind for token in item[:2]] == ["{", "|"]:
        return item
    at = item[0].at
    return [symbol("{", at), symbol("|", at), symbol("|", at), *item, symbol("}", at)]


def _as_string(item: list[Token], *, smart: bool) -> list[Token]:
    first = item[0]
    if first.kind == "&" and len(item) > 1 and item[1].kind == "(":
        return item[1:]
    if first.kind == MACRO_WORD and len(item) == 1:
        variable = first.text.removeprefix("&").removesuffix(".")
        if variable.isidentifier():
            return [name_token(variable, first.at)]
    if smart and first.kind in ("(", STRING):
        return item
    return [string_token(spell(item), first.at)]
