"""The Python module of a whole unit. Running it only defines functions and constants."""

import ast
from collections import Counter

from ctxbase.compiler.generator import dispatch
from ctxbase.compiler.generator import templates as py
from ctxbase.compiler.generator.function import Module
from ctxbase.compiler.generator.routines import function_definition, unset
from ctxbase.compiler.optimiser.facts import Facts
from ctxbase.compiler.options import Options
from ctxbase.runtime.unit import EXPRESSION, FILE, INITIALISE, ROUTINE_PREFIX, SNIPPET, TOP
from ctxbase.syntax import nodes

# A routine with more nodes than this is too long to be called in a tight loop to much effect.
_SHORT_ROUTINE = 200


def generate(program: nodes.Program, facts: Facts, options: Options) -> ast.Module:
    module = Module(options, facts, program.sources, dispatch.EXPRESSIONS, dispatch.statement, {}, set(), {})
    symbols, at = facts.symbols, program.at
    code = [line for variable in symbols.statics for line in unset(at, variable)]
    runs_once = options.form in (FILE, SNIPPET, EXPRESSION)
    for name, scope, hot in ((TOP, symbols.top, not runs_once), (INITIALISE, symbols.initialisers, False)):
        if scope.body or scope is symbols.entry:
            definition = function_definition(module, scope, at, hot=hot, is_exact=not runs_once)
            code += [definition, *py.statements(at, "name = function", name=name, function=scope.name)]
    if symbols.top.reads_arguments:  # `DO file WITH` passes references to its PARAMETERS
        code += py.statements(at, "takes_references(function)", function=TOP)
    sizes = Counter([scope for _, scope in symbols.nodes])
    most_arguments: dict[object, int] = {}
    for node, _ in symbols.nodes:
        if type(node) is nodes.Call:
            most_arguments[node.function] = max(most_arguments.get(node.function, 0), len(node.arguments))
    for number, routine in enumerate(program.routines):
        scope, at, name = symbols.scopes[routine], routine.at, f"{ROUTINE_PREFIX}{number}"
        hot = sizes[scope] < _SHORT_ROUTINE and scope is not symbols.entry
        is_exact = facts.world.is_known(scope) and most_arguments.get(scope.name, 0) <= len(scope.parameters)
        code.append(function_definition(module, scope, at, hot=hot, is_exact=is_exact))
        code += py.statements(at, "name = function", name=name, function=scope.name)
        takes_references = routine.name in symbols.called_with_references
        is_reachable = not facts.world.closed and (routine.kind != "STATIC" or options.form != FILE)
        if (scope.parameters or scope.reads_arguments) and (takes_references or is_reachable):
            if scope.parameters:
                code.append(
                    function_definition(module, scope, at, hot=hot and takes_references, by_reference=True)
                )
            code += py.statements(at, "name.by_reference = function", name=name, function=scope.name)
    constants = [
        line
        for name, value in module.constants.items()
        for line in py.statements(program.at, "name = value", name=name, value=value)
    ]
    return ast.Module(constants + code, [])
