"""Folds the lines of a code block into one token, so that the block can be the argument of a rule."""

from typing import NamedTuple

from ctxbase.syntax.limits import MAX_NESTING
from ctxbase.syntax.preprocessor.budget import Budget
from ctxbase.syntax.tokens import NEWLINE, Token

# Its value is the number of the statements that it stands for.
_BODY = "BODY"


class _Block(NamedTuple):
    opening: list[Token]
    is_command: bool  # whether its first line may be one
    body: list[list[Token]]


def opens_long_block(tokens: list[Token]) -> bool:
    """Whether the statement ends like `{| x |`."""
    if tokens[-2].kind != "|":
        return False
    bar = next((index for index in range(len(tokens) - 3, 0, -1) if tokens[index].kind == "|"), 0)
    return bar > 0 and tokens[bar - 1].kind == "{"


class LongBlocks:
    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._folded: list[_Block] = []
        self.open: list[_Block] = []

    def begin(self, opening: list[Token], is_command: bool) -> list[list[Token]]:
        """Gives what is ready for the parser: all that was held, once it nests deeper than that allows."""
        self.open.append(_Block(opening, is_command, []))
        return self.abandon() if len(self.open) > MAX_NESTING else []

    def end(self, closing: list[Token]) -> tuple[list[Token], bool]:
        """The statement that holds the block, and whether it may be a command."""
        self._folded.append(block := self.open.pop())
        body = Token(_BODY, "", str(len(self._folded) - 1), block.opening[-1].at)
        return [*block.opening[:-1], body, *closing], block.is_command

    def take(self, tokens: list[Token]) -> list[list[Token]]:
        """Take a finished statement, and give those that are ready for the parser."""
        statements = self._unfolded(tokens)
        if not self.open:
            return statements
        self.open[-1].body.extend(statements)
        return []

    def abandon(self) -> list[list[Token]]:
        """The lines of the blocks that never close, for the parser to report."""
        blocks, self.open = self.open, []
        return [tokens for block in blocks for tokens in (*self._unfolded(block.opening), *block.body)]

    def _unfolded(self, tokens: list[Token]) -> list[list[Token]]:
        statements, start = [], 0
        for index, token in enumerate(tokens if self._folded else ()):
            if token.kind == _BODY:
                body = self._folded[int(token.value)].body
                # A rule may write a block twice, and its body may use that rule.
                self._budget.spend(sum(map(len, body)) // 4)
                statements += [[*tokens[start:index], Token(NEWLINE, "", NEWLINE, token.at, "")], *body]
                start = index + 1
        return [*statements, tokens[start:]] if start else [tokens]
