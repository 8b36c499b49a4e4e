"""A rule that reads its variables straight from a Python dict, and answers with a Python value.

The names here that the namespace lacks are given by embedding/rules.py, as globals of the unit.
"""

import ast

from ctxbase.compiler.generator import templates as py
from ctxbase.compiler.generator.function import Function
from ctxbase.compiler.optimiser.fast_paths import ONE_DIGIT
from ctxbase.runtime.sources import Position
from ctxbase.runtime.unit import KEY_PREFIX
from ctxbase.syntax import nodes

_FIELD = (
    "t if type(t := record.get(key, ...)) in same_going_in"
    f" or type(t) is int and t < {ONE_DIGIT} and t > {-ONE_DIGIT} else field(record, name, t)"
)
_BODY = """
try:
    if type(record) is not dict:
        record = as_dict(record)
    result = value
    return result if type(result) in same_coming_out else to_python(result)
except Failures as raised:
    error = as_error(raised)
raise error
"""


def field(f: Function, node: nodes.Name) -> ast.expr:
    name = py.constant(node.at, node.name)
    return py.expression(node.at, _FIELD, t=f.temporary(), key=KEY_PREFIX + node.name, name=name)


def rule_definition(f: Function, at: Position) -> ast.stmt:
    (result,) = f.scope.body
    assert isinstance(result, nodes.Return) and result.value is not None
    return f.define(
        at, f.scope.name, ["record"], py.statements(at, _BODY, value=f.value(result.value)), f.scope
    )
