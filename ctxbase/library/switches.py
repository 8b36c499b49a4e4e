"""CT3's switches that reach across families."""

from ctxbase.runtime.state import FamilyState

# What CSetArgErr takes. The other modes are the severities of error.ch.
IGNORE_ARGUMENT_ERRORS = -1


class Switches(FamilyState):
    def __init__(self) -> None:
        self.argument_errors = IGNORE_ARGUMENT_ERRORS  # CSetArgErr
        self.no_result = False  # CSetRef
        self.multipass = False  # CSetAtMupa
        self.wildcards = False  # SetAtLike
        self.wildcard = "?"
        self.safety = False  # CSetSafety
        self.precision = 16  # SetPrec
