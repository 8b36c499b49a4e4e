"""The wrapper that stands between xBase code and a library function's body.

Its generated front takes the usual call, where each argument has just the declared type.
`LibraryCall` takes all others: references, fractions for counts, skipped and wrong arguments.
"""

from ctxbase.library.declaration import BadArgument, Declaration
from ctxbase.library.signature import (
    EVERY_LETTER,
    TYPES_BY_LETTER,
    Parameter,
    Signature,
    display_name,
    supply,
)
from ctxbase.library.switches import IGNORE_ARGUMENT_ERRORS, Switches
from ctxbase.runtime.error_object import EG_ARG, Fault
from ctxbase.runtime.errors import ArgumentWarning
from ctxbase.runtime.numbers import NUMBER_TYPES
from ctxbase.runtime.references import Ref, dereference, spread
from ctxbase.runtime.state import Runtime
from ctxbase.runtime.values import Block, Value, type_letter, type_name

# Whole numbers up to here compare fastest, and need no holding within 64 bits.
_SMALL = 2**30 - 1


class LibraryCall:
    def __init__(self, declaration: Declaration, signature: Signature, runtime: Runtime) -> None:
        self.declaration = declaration
        self.signature = signature
        self.runtime = runtime
        self.switches = runtime.state(Switches)
        self.supplied = [supply(kind, runtime) for kind in signature.supplied]

    def call(self, *arguments: Value) -> Value:
        try:
            values, target = self._bind(arguments)
            result = spread(self.declaration.body, [*self.supplied, *values])
        except (BadArgument, Fault) as fault:
            problem = fault
        else:
            if target is not None:
                target.value = result
            return False if self.declaration.in_place and self.switches.no_result else result
        return self.recover(problem, *arguments)

    def _bind(self, arguments: tuple[Value, ...]) -> tuple[list[Value], Ref | None]:
        """The body's arguments, and the variable that takes the result."""
        parameters, rest = self.signature.parameters, self.signature.rest
        values: list[Value] = []
        target = None
        for number, argument in enumerate(arguments, 1):
            place = len(values)
            parameter = parameters[place] if place < len(parameters) else rest
            if parameter is None:
                break
            if parameter.optional and not _fits(parameter, argument) and self.declaration.skips_by_type:
                later = [p for p in parameters[place:] if _fits(p, argument)]
                # A skip must not push a later argument off the end.
                if later and parameters.index(later[0]) + _count(arguments) - number < len(parameters):
                    parameter = later[0]
                    values += [p.default for p in parameters[place : parameters.index(parameter)]]
            if isinstance(argument, Ref) and parameter.name == self.declaration.in_place:
                target = argument
            values.append(self._take(parameter, argument, number))
        for parameter in parameters[len(values) :]:
            values.append(self._take(parameter, None, len(values) + 1))
        return values, target

    def _take(self, parameter: Parameter, argument: Value, number: int) -> Value:
        if parameter.takes_reference and isinstance(argument, Ref):
            return argument
        value = dereference(argument)
        if value is None and parameter.optional:
            return parameter.default
        if parameter.accepts(value):
            return parameter.convert(value)
        reason = (
            f"argument {number}, {display_name(parameter)}, "
            f"should be {parameter.wanted()}, not {type_name(value)}"
        )
        is_ct3 = self.declaration.library == "ct3"
        if not parameter.optional or self.declaration.checks_optional or (is_ct3 and self.runtime.strict):
            raise BadArgument(reason)
        if is_ct3:
            self.runtime.warn(ArgumentWarning(f"{self.declaration.name}(): {reason}, so it is ignored"))
        return parameter.default

    def recover(self, problem: BadArgument | Fault, *arguments: Value) -> Value:
        """What the call gives when its arguments are wrong or its body fails."""
        declaration, runtime = self.declaration, self.runtime
        values = [dereference(argument) for argument in arguments[: _count(arguments)]]
        if isinstance(problem, Fault):
            fields = problem.error.fields
            fields["OPERATION"] = fields["OPERATION"] or declaration.operation
            return runtime.errors.substitute(problem, *values)
        if declaration.library != "ct3":
            if not declaration.code:
                return self._failure(values)
            fault = Fault(EG_ARG, declaration.code, declaration.operation, hint=str(problem))
            return runtime.errors.substitute(fault, *values)
        severity = self.switches.argument_errors
        if severity == IGNORE_ARGUMENT_ERRORS and not runtime.strict:
            runtime.warn(ArgumentWarning(f"{declaration.name}(): {problem}"))
            return False if declaration.in_place and self.switches.no_result else self._failure(values)
        fault = Fault(EG_ARG, declaration.code, declaration.operation, subsystem="CT", hint=str(problem))
        if severity != IGNORE_ARGUMENT_ERRORS:
            fault.error.fields["SEVERITY"] = severity
        return runtime.errors.substitute(fault, *values)

    def _failure(self, values: list[Value]) -> Value:
        failure = self.declaration.failure
        if callable(failure):
            padding = [None] * (len(self.signature.parameters) - len(values))
            return failure(self.runtime, (*values, *padding))
        if type(failure) is float:
            return self.runtime.settings.real(failure)
        return failure.copy() if type_letter(failure) in "AH" else failure


def _fits(parameter: Parameter, argument: Value) -> bool:
    value = dereference(argument)
    return value is None or parameter.accepts(value) or (parameter.takes_reference and value is not argument)


def _count(arguments: tuple[Value, ...]) -> int:
    """How many there are, without the NILs at the end."""
    count = len(arguments)
    while count and arguments[count - 1] is None:
        count -= 1
    return count


def _test(parameter: Parameter, name: str) -> str:
    """Python source that is true when the argument can go to the body as it is."""
    if parameter.letters == EVERY_LETTER:
        return ""
    tests = [f"{name} is None"] if parameter.optional or "U" in parameter.letters else []
    for letter in parameter.letters.replace("U", ""):
        if letter != "N":
            tests.append(f"type({name}) is {TYPES_BY_LETTER[letter].__name__}")
        elif parameter.whole:
            tests.append(f"type({name}) is int and {-_SMALL} <= {name} <= {_SMALL}")
        else:
            tests.append(f"type({name}) in NUMBER_TYPES")
    return f"({' or '.join(tests) or 'False'})"


def build_wrapper(declaration: Declaration, signature: Signature, runtime: Runtime) -> Block:
    general = LibraryCall(declaration, signature, runtime)
    scope: dict[str, Value] = {kind.__name__: kind for kind in TYPES_BY_LETTER.values()}
    scope.update(
        NUMBER_TYPES=NUMBER_TYPES,
        Problems=(BadArgument, Fault),
        body=declaration.body,
        general=general,
        switches=general.switches,
        spread=spread,
    )
    scope.update({f"s{index}": value for index, value in enumerate(general.supplied)})
    passed = [f"s{index}" for index in range(len(general.supplied))]
    names, tests = [], []
    for index, parameter in enumerate(signature.parameters):
        names.append(name := f"a{index}")
        tests.append(_test(parameter, name))
        scope[f"d{index}"] = parameter.default
        passed.append(name if parameter.default is None else f"d{index} if {name} is None else {name}")
    if signature.rest is not None:
        tests.append("not rest")
    if declaration.in_place:
        tests.append("not switches.no_result")
    listed = "".join([f"{name}, " for name in names])
    exec(
        f"def wrapper({listed.replace(',', '=None,')}*rest):\n"
        f"    if {' and '.join(filter(None, tests)) or 'True'}:\n"
        f"        try: return body({', '.join(passed)})\n"
        f"        except Problems as raised: problem = raised\n"
        f"        return general.recover(problem, {listed})\n"
        f"    return spread(general.call, ({listed}*rest,))\n",
        scope,
    )
    wrapper: Block = scope["wrapper"]
    wrapper.__dict__["by_reference"] = general.call
    return wrapper
