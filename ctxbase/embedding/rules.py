"""Expressions that are compiled once and applied to many records.

In general a record's fields become PRIVATEs for the length of the call. When nothing in the rule
could look a variable up by name, the fields are passed as plain arguments instead, by a function
that remembers how the last record spelt its keys.
"""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any

from ctxbase.embedding.conversion import Converter
from ctxbase.engine.boundary import FAILURES, as_error
from ctxbase.library import registry
from ctxbase.runtime.errors import XBaseConversionError
from ctxbase.runtime.macros import is_name
from ctxbase.runtime.references import Ref
from ctxbase.runtime.values import Value
from ctxbase.syntax import nodes

Record = Mapping[str, Any]

_FILE = "<rule>"
_NO_FIELDS: Record = MappingProxyType({})
_USE_NAMES = {"TYPE", "MEMVARBLOCK", "HB_MACROBLOCK", "DO", "HB_EXECFROMARRAY", "EVAL", "ERRORBLOCK"}
_NEED_PRIVATES = (
    nodes.Macro,
    nodes.MacroWord,
    nodes.MemoryVariable,
    nodes.BlockLiteral,
    nodes.FunctionSymbol,
)

_DIRECT_CALL = """
def call(record=NO_FIELDS):
    if type(record) is not dict:
        return general(record)
    try:
        {fetch}
    except KeyError:
        return general(record)
    {convert}
    try:
        with lock:
            result = function({names})
        return result if type(result) in SAME_OUT else to_python(result)
    except FAILURES as raised:
        error = as_error(raised)
    raise error
"""
_CONVERT = """if not (type({0}) in SAME_IN or type({0}) is int and -999999999 < {0} < 999999999):
        {0} = field({1!r}, {0})"""


class Rule:
    """A compiled expression. Call it with a mapping of variables; it is safe to share between threads."""

    __slots__ = ("__call__", "source", "variables")

    __call__: Callable[..., Any]
    source: str
    # The upper-case names that its text reads. A macro may read others.
    variables: frozenset[str]

    def __repr__(self) -> str:
        return f"<ctxbase.Rule {self.source!r}>"


class _Field(Ref):
    """A PRIVATE that converts its value when first read, so that an unread field may hold anything."""

    __slots__ = ("_convert", "_value")

    def __init__(self, convert: Callable[[], Value]) -> None:
        self._convert: Callable[[], Value] | None = convert

    @property
    def value(self) -> Value:
        if self._convert is not None:
            self._value, self._convert = self._convert(), None
        return self._value

    @value.setter
    def value(self, value: Value) -> None:
        self._value, self._convert = value, None


def _names_read(node: nodes.Node, bound: frozenset[str]) -> set[str]:
    names, waiting = set(), [(node, bound)]
    for node, bound in waiting:
        below = nodes.children(node)
        if isinstance(node, nodes.MemoryVariable) or (
            isinstance(node, nodes.Name) and node.name not in bound
        ):
            names.add(node.name)
        elif isinstance(node, nodes.BlockLiteral):
            bound |= frozenset(node.parameters)
        elif isinstance(node, nodes.Assign) and not node.operator and isinstance(node.target, nodes.Name):
            below = [node.value]
        waiting += [(child, bound) for child in below]
    return names


class _RuleBuilder:
    def __init__(self, converter: Converter, source: str, alone: bool) -> None:
        self._converter = converter
        self._engine = engine = converter.engine
        program = engine.parse_expression(source, _FILE)
        self.names = tuple(sorted(_names_read(program, frozenset())))
        is_direct = engine.runtime.deadline.seconds is None and all(map(self._is_direct, nodes.walk(program)))
        self._function = engine.compile_expression(program, alone=alone)
        # The globals of the direct call: key0, key1 and so on are the spellings last seen.
        self._scope: dict[str, Any] = {f"key{n}": name for n, name in enumerate(self.names)}
        self.call: Callable[..., Any] = self._direct(source, alone) if is_direct else self._general

    def _is_direct(self, node: nodes.Node) -> bool:
        if isinstance(node, nodes.Call):
            name = str(node.function)
            is_library = name not in self._engine.routines and registry.find(name) is not None
            return is_library and name not in _USE_NAMES and not name.startswith("__")
        if isinstance(node, (nodes.Assign, nodes.Reference)):
            return False
        is_text_macro = isinstance(node, nodes.Literal) and type(node.value) is str and "&" in node.value
        return not is_text_macro and not isinstance(node, _NEED_PRIVATES)

    def _direct(self, source: str, alone: bool) -> Callable[..., Any]:
        engine, arguments = self._engine, [f"a{n}" for n in range(len(self.names))]
        self._scope.update(
            NO_FIELDS=_NO_FIELDS,
            SAME_IN=frozenset({str, float, bool, type(None)}),
            SAME_OUT=frozenset({str, int, float, bool}),
            FAILURES=FAILURES,
            as_error=as_error,
            lock=engine.boundary.lock,
            function=engine.compile_expression(engine.parse_expression(source, _FILE), self.names, alone),
            general=self._general,
            field=self._field,
            to_python=self._converter.to_python,
        )
        text = _DIRECT_CALL.format(
            fetch="; ".join([f"a{n} = record[key{n}]" for n in range(len(arguments))]) or "pass",
            convert="\n    ".join(map(_CONVERT.format, arguments, self.names)),
            names=", ".join(arguments),
        )
        exec(text, self._scope)
        call: Callable[..., Any] = self._scope["call"]
        return call

    def _field(self, name: str, value: object) -> Value:
        try:
            return self._converter.to_xbase(value)
        except XBaseConversionError as error:
            error.operation = name
            raise

    def _keys(self, record: Record) -> dict[str, str]:
        """The record's keys by their upper-case names."""
        if not hasattr(record, "keys"):
            raise XBaseConversionError(f"A rule takes a mapping, not a {type(record).__name__}")
        keys: dict[str, str] = {}
        for key in record.keys():  # noqa: SIM118 - a sqlite3.Row iterates over its values
            if (
                isinstance(key, str)
                and is_name(key)
                and keys.setdefault(key.upper(), key) != key
                and key.upper() in self.names
            ):
                raise XBaseConversionError(f"{keys[key.upper()]!r} and {key!r} are the same name in xBase")
        self._scope.update({f"key{n}": keys[name] for n, name in enumerate(self.names) if name in keys})
        return keys

    def _general(self, record: Record = _NO_FIELDS) -> Any:
        keys, memory = self._keys(record), self._engine.runtime.memory

        def apply() -> Any:
            outer = memory.enter()
            try:
                for name, key in keys.items():
                    memory.declare_private(name, _Field(lambda key=key: self._field(key, record[key])))  # type: ignore[misc]
                return self._converter.to_python(self._function())
            finally:
                memory.leave(outer)

        return self._engine.run(apply)


def compile_rule(converter: Converter, source: str, *, alone: bool) -> Rule:
    """With `alone`, the converter's engine serves this rule only."""
    builder, rule = _RuleBuilder(converter, source, alone), Rule()
    rule.__call__, rule.source, rule.variables = builder.call, source, frozenset(builder.names)
    return rule
