"""What the optimiser knows of library functions: from their signatures, and a little by name."""

from collections.abc import Callable
from functools import cache

from ctxbase.compiler.optimiser import types as t
from ctxbase.compiler.optimiser.fast_paths import (
    ANYTHING,
    ARRAY,
    BLOCK,
    HASH,
    INTEGER,
    NUMBER,
    STRING,
    Known,
    Path,
)
from ctxbase.library.declaration import Declaration
from ctxbase.library.signature import Signature
from ctxbase.runtime.limits import MAX_ARRAY_LENGTH
from ctxbase.runtime.numbers import LAST_BIT
from ctxbase.syntax import nodes
from ctxbase.syntax.nodes import Expression

OPERAND_NAMES = "abcdefgh"

_COUNTS = {"LEN", "ASC", "AT", "RAT", "PCOUNT", "ASCAN"}
# Their result is one of their arguments, or has its decimals.
_PASS_DECIMALS_ON = {"ABS", "MAX", "MIN"}
_INLINE_PLACES = range(1, 10)


@cache
def _signature(declaration: Declaration) -> Signature:
    return Signature(declaration.body)


def _whole_literal(arguments: list[Expression], position: int) -> int | None:
    argument = arguments[position] if position < len(arguments) else None
    return argument.value if type(argument) is nodes.Literal and type(argument.value) is int else None


def result_types(
    declaration: Declaration, call: nodes.Call, of: Callable[[Expression], int], called: set[str]
) -> int:
    """In a closed program, where a failed call never yields a value."""
    name, arguments = declaration.name.upper(), call.arguments
    if name in _COUNTS:
        return t.COUNT
    if name == "INT":
        return t.INTEGER
    if name == "ROUND" and (places := _whole_literal(arguments, 1)) is not None:
        return t.INTEGER if places <= 0 else t.MONEY if places == 2 else t.SHAPED
    if name in ("MAX", "MIN") and len(arguments) == 2:
        return of(arguments[0]) | of(arguments[1])
    result = _signature(declaration).result
    types = t.of_letters(result.letters) & ~(t.FLOAT if result.whole else 0)
    if declaration.in_place and "CSETREF" in called:
        types |= t.LOGICAL
    if declaration.library == "core" and declaration.code:
        return types
    if callable(declaration.failure):
        return t.ANY
    return types | (t.FLOAT if type(declaration.failure) is float else t.of_value(declaration.failure))


def decimal_uses(declaration: Declaration, call: nodes.Call) -> tuple[list[Expression], list[Expression]]:
    """The arguments whose decimals the function ignores, and those whose decimals it only passes on."""
    name, arguments = declaration.name.upper(), call.arguments
    if name in _PASS_DECIMALS_ON:
        return [], arguments
    if name in ("INT", "ROUND") or (name in ("STR", "STRZERO") and (_whole_literal(arguments, 1) or 0) > 0):
        return arguments, []
    signature = _signature(declaration)
    parameters = [*signature.parameters, *([signature.rest] if signature.rest else [])]
    # Arguments may move to a later parameter, and a failure function may hand one back.
    if callable(declaration.failure) or any(p.sees_decimals or p.takes_reference for p in parameters):
        return [], []
    return arguments, []


def _round_paths(arguments: list[Known], shown: bool) -> list[Path]:
    places = arguments[1].value
    if type(places) is not int or places not in _INLINE_PLACES:
        return []
    scale = 10.0**places
    rounded = f"(a * {scale} * 10.0 + 5.0) / 10.0 * {LAST_BIT} // 1.0 / {scale}"
    value = f"float_shape({places})({rounded})" if shown and places != 2 else rounded
    return [Path((NUMBER, INTEGER), value, f"0.0 <= a < {1e14 / scale}")]


_PATHS: dict[tuple[str, int], list[Path]] = {
    ("LEN", 1): [Path((STRING,), "len(a)"), Path((ARRAY,), "len(a)"), Path((HASH,), "len(a)")],
    ("INT", 1): [Path((NUMBER,), "int(a)", "-9e18 < a < 9e18")],
    ("AADD", 2): [Path((ARRAY, ANYTHING), "a.append(b) or b", f"len(a) < {MAX_ARRAY_LENGTH}")],
}


def call_paths(name: str, arguments: list[Known], shown: bool) -> list[Path]:
    """`name` must be in library.registry.INLINED."""
    if name == "EVAL" and 0 < len(arguments) <= len(OPERAND_NAMES):
        rest = OPERAND_NAMES[1 : len(arguments)]
        return [Path((BLOCK, *[ANYTHING] * len(rest)), f"a({', '.join(rest)})")]
    if name == "ROUND" and len(arguments) == 2:
        return _round_paths(arguments, shown)
    return _PATHS.get((name, len(arguments)), [])
