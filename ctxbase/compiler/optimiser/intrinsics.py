"""Fast paths for library functions: a few are written inline, and others skip their wrapper."""

from ctxbase.compiler.optimiser import types as t
from ctxbase.compiler.optimiser.fast_paths import (
    ANYTHING,
    ARRAY,
    BLOCK,
    DATE,
    HASH,
    INTEGER,
    LOGICAL,
    MONEY,
    NUMBER,
    OPERAND_NAMES,
    PLAIN,
    STRING,
    Kind,
    Known,
    Path,
)
from ctxbase.compiler.optimiser.library_facts import may_call_directly, signature_of
from ctxbase.library.declaration import Declaration
from ctxbase.library.signature import Parameter
from ctxbase.runtime.limits import MAX_ARRAY_LENGTH
from ctxbase.runtime.numbers import FORGIVING_BELOW, LAST_BIT
from ctxbase.runtime.unit import BODY_PREFIX, SUPPLIED_PREFIX

_INLINE_PLACES = range(1, 10)
_SMALL = 2**30 - 1
_FORGIVEN = f"{-FORGIVING_BELOW} < a < {FORGIVING_BELOW}"

_INLINE: dict[tuple[str, int], list[Path]] = {
    ("LEN", 1): [Path((STRING,), "len(a)"), Path((ARRAY,), "len(a)"), Path((HASH,), "len(a)")],
    ("AADD", 2): [Path((ARRAY, ANYTHING), "a.append(b) or b", f"len(a) < {MAX_ARRAY_LENGTH}")],
    ("MAX", 2): [Path((NUMBER, NUMBER), "a if a >= b else b")],
    ("MIN", 2): [Path((NUMBER, NUMBER), "a if a <= b else b")],
    ("ABS", 1): [Path((PLAIN,), "a if a > 0 else 0 - a", f"a != 0 and {_FORGIVEN}")],
    ("UPPER", 1): [Path((STRING,), "a.upper()", "a.isascii()")],
    ("LOWER", 1): [Path((STRING,), "a.lower()", "a.isascii()")],
}


def call_paths(declaration: Declaration, arguments: list[Known], shown: bool) -> list[Path]:
    name, count = declaration.name.upper(), len(arguments)
    if name == "EVAL" and 0 < count <= len(OPERAND_NAMES):
        return [Path((BLOCK, *[ANYTHING] * (count - 1)), f"a({', '.join(OPERAND_NAMES[1:count])})")]
    if (
        name == "ROUND"
        and count == 2
        and type(places := arguments[1].value) is int
        and places in _INLINE_PLACES
    ):
        scale = 10.0**places
        rounded = f"(a * {scale} * 10.0 + 5.0) / 10.0 * {LAST_BIT} // 1.0 / {scale}"
        value = f"float_shape({places})({rounded})" if shown and places != 2 else rounded
        return [Path((NUMBER, INTEGER), value, f"0.0 <= a < {FORGIVING_BELOW / 10 / scale}")]
    if name == "INT" and count == 1:
        return [
            Path((MONEY if shown else NUMBER,), f"int(a * {LAST_BIT})", _FORGIVEN),
            *_direct(declaration, arguments),
        ]
    return _INLINE.get((name, count)) or _direct(declaration, arguments)


def _kind(parameter: Parameter, argument: Known) -> Kind | None:
    accepted = t.of_letters(parameter.letters)
    if t.only(argument.types, accepted):
        return ANYTHING
    kinds = (STRING, INTEGER if parameter.whole else NUMBER, DATE, LOGICAL, ARRAY)
    return next((kind for kind in kinds if kind.types & accepted & argument.types), None)


def _direct(declaration: Declaration, arguments: list[Known]) -> list[Path]:
    if not may_call_directly(declaration, len(arguments)):
        return []
    signature = signature_of(declaration)
    passed = [SUPPLIED_PREFIX + kind.__name__ for kind in signature.supplied]
    kinds, conditions = [], []
    for name, parameter, argument in zip(OPERAND_NAMES, signature.parameters, arguments, strict=False):
        # NIL would have to become the default, and a count among other types needs a closer look.
        takes_anything = t.of_letters(parameter.letters) == t.ANY
        is_awkward = ("U" in parameter.letters and not takes_anything and parameter.default is not None) or (
            parameter.whole and parameter.letters.replace("U", "") != "N"
        )
        if (kind := _kind(parameter, argument)) is None or is_awkward:
            return []
        if parameter.whole and not (argument.is_literal and type(argument.value) is int):
            kind = NUMBER if t.only(argument.types, t.NUMBER) else INTEGER
            conditions.append(f"{-_SMALL} < {name} < {_SMALL}")
            name = f"int({name})" if kind is NUMBER and argument.types & t.FLOAT else name
        kinds.append(kind)
        passed.append(name)
    value = f"{BODY_PREFIX}{declaration.name.upper()}({', '.join(passed)})"
    return [Path(tuple(kinds), value, " and ".join(conditions))]
