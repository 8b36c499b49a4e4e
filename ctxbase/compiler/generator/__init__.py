"""Builds Python `ast` from resolved nodes.

An xBase expression becomes one Python expression; only the `def` of a code block is lifted out,
to just before its statement. Operators are calls into the runtime, unless the optimiser offers
a fast path. The names that the code may use are those of `engine/namespace.py`.
"""
