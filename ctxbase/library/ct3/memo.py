"""A bounded cache for what string functions compile from their arguments."""

from ctxbase.runtime.values import Block, Value

_MOST_ENTRIES = 256
_LONGEST_KEY = 1024


class Memo(dict[Value, Value]):
    """`memo[ key ]` is `build( key )`, built once. A key is a string, or a tuple of strings and numbers."""

    def __init__(self, build: Block) -> None:
        self._build = build

    def __missing__(self, key: Value) -> Value:
        value = self._build(key)
        parts = key if type(key) is tuple else (key,)
        if all(type(part) is not str or len(part) <= _LONGEST_KEY for part in parts):
            if len(self) >= _MOST_ENTRIES:
                self.clear()
            self[key] = value
        return value
