"""Ends an expansion that would go on for ever, or grow beyond all reason."""

from ctxbase.syntax.limits import EXPANSION_PER_TOKEN, MAX_LINE_EXPANSION, MAX_SOURCE_EXPANSION
from ctxbase.syntax.problems import Problems
from ctxbase.syntax.tokens import Token


class DirectiveError(Exception):
    """A directive is malformed. Whoever reads the directive reports this as a syntax error."""

    def __init__(self, message: str, token: Token) -> None:
        super().__init__(message)
        self.token = token


class Budget:
    def __init__(self, problems: Problems) -> None:
        self._problems = problems
        self._for_source = MAX_SOURCE_EXPANSION
        self._for_line = 0
        self._at = (1, 0)

    def start_line(self, tokens: list[Token]) -> None:
        earned = EXPANSION_PER_TOKEN * len(tokens)
        self._for_source += earned
        self._for_line = MAX_LINE_EXPANSION + earned
        self._at = tokens[0].at

    def spend(self, tokens: int) -> None:
        self._for_line -= tokens
        self._for_source -= tokens
        if self._for_line < 0 or self._for_source < 0:
            message = (
                "Preprocessor overflow: a #define, #translate or #command expands without end, or too far"
            )
            raise self._problems.limit(message, self._at)
