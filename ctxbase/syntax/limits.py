"""The limits on source text that docs/limits.md states."""

# Brackets within brackets, and blocks within blocks, each counted on their own.
MAX_NESTING = 200
# Parts of unfinished constructs. This is what ends a run such as `- - - - x` or `a := b := c := ...`.
MAX_PENDING_SYMBOLS = 3_000

MAX_INCLUDE_DEPTH = 64
MAX_INCLUDES = 10_000
# Characters in files that one source includes for a second time or more.
MAX_REPEATED_TEXT = 2_000_000

# Tokens that #define, #translate and #command may look at or produce: for one line, for a whole
# source, and what each token of the source adds to both.
MAX_LINE_EXPANSION = 300_000
MAX_SOURCE_EXPANSION = 1_000_000
EXPANSION_PER_TOKEN = 100
# Optional clauses within optional clauses in one rule, and brackets in one #if.
MAX_DIRECTIVE_NESTING = 32

# A source with this many syntax errors is not read further.
MAX_ERRORS = 1_000
