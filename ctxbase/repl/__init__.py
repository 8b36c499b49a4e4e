"""The prompt.

    entries     lines -> entries: statements, blocks, routines and commands (nesting, pasting, command_lines)
    session     runs an entry and shows its value (display), and keeps it for `save` (script)
    commands    load, save and the rest (help, listing)
    loops       feed the session from a pipe or a terminal
    editor      the line editor (keys, completion, toolbar, highlighting, history)

Only the editor and its parts import prompt_toolkit.
"""
