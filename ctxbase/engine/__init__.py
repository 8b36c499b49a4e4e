"""Joins the stages: reads and compiles source, links it into one Runtime, and runs it.

It deals in raw xBase values. The syntax and compiler stages are imported only when there is
something to compile, so a cached program starts without them.
"""

from ctxbase.engine.engine import Engine, Outcome

__all__ = ["Engine", "Outcome"]
