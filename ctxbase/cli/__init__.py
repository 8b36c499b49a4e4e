"""The command line. Each command is a module with `add_arguments( parser )` and `run( options )`."""

from ctxbase.cli.dispatch import launch, main

__all__ = ["launch", "main"]
