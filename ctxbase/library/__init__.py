"""The built-in functions: `core/` is Clipper's and Harbour's own, `ct3/` is CA-Clipper Tools III.

A function is one decorated, typed Python function; `declaration.py` says how to write one.
`registry.py` finds it by name, and `calling.py` builds the wrapper that checks its arguments.
"""
