"""From nodes to a Python code object. `pipeline.py` runs the passes in order:

simplify    folds literals, finds macros in strings, and cuts long chains short
scopes      gives each name its variable, and learns what each routine needs
optimiser/  proves types, finds the decimals that nothing can show, and picks fast paths
generator/  builds Python `ast` that carries the xBase names and positions
"""
