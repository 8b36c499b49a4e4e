"""Holds xbase.lark, which is installed as the data of `ctxbase.grammar`."""
