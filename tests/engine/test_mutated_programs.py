"""Whatever a valid program is turned into, running it raises nothing but XBaseError."""

import contextlib
import io
import os
import random
import re
from pathlib import Path

import pytest

import ctxbase
from ctxbase.engine import Engine
from ctxbase.runtime.state import Runtime

COUNT = 250 * int(os.environ.get("CTXBASE_FUZZ_SCALE", "1"))
TESTS = Path(__file__).parents[1]
PATHS = sorted([*TESTS.glob("recorded/programs/*.prg"), *TESTS.glob("language/*/*.prg")])
SOURCES = [re.sub(r"//.*", "", path.read_text(encoding="utf-8")) for path in PATHS]

VALUES = [
    "NIL", "0", "-1", "2.5", "10 ^ 400", "( -1 ) ^ 0.5", "9223372036854775807", '""', '"x"', ".T.", "{}",
    "{ => }", "{| ... | PCount() }", "0d00000000", "ErrorNew()", "@Len()", "...", '&( "1, 2" )', "M->m",
    "Break()", "PCount()", "ProcLine()",
]  # fmt: skip
OPERATORS = ["+", "-", "*", "/", "%", "^", "$", "==", "=", "<", ":=", "+=", ".AND."]
WRAPPERS = ["@{}", "&{}", "{}++", "{}[ 1 ]", "{}:__enumValue", "{{|| {} }}", "( {} := NIL )", "-{}", "M->{}"]
LINES = ["EXIT", "LOOP", "RETURN", "BREAK", "QUIT", "CLEAR MEMORY", "RELEASE ALL", "PARAMETERS a, b"]
DECLARATIONS = ["LOCAL {}", "STATIC {} := 1", "PRIVATE {}", "MEMVAR {}", "FIELD {}", "RELEASE {}"]
NAME = r"(?<![\w.#:&\"])[a-z]\w*\b(?![(.\"])"


def mutated(chance):
    """Changes that mostly keep to the syntax, so that most results run."""
    text = chance.choice(SOURCES)
    for _ in range(chance.choice([1, 1, 2, 4])):
        name = chance.choice(re.findall(NAME, text) or ["x"])
        line = chance.choice(text.split("\n"))
        pattern, replacement = chance.choice(
            [
                (r'\b\d+(\.\d+)?\b|"[^"\n]*"', chance.choice([*VALUES, name])),
                (NAME, chance.choice([name, chance.choice(VALUES), chance.choice(WRAPPERS).format(name)])),
                (r"(?<= )([-+*/%<>]|[:=+]=)(?= )", chance.choice(OPERATORS)),
                (r"\n", f"\n{chance.choice([line, *LINES, chance.choice(DECLARATIONS).format(name)])}\n"),
                (r"\n *(\?|LOCAL|\w+ :=).*", ""),
            ]
        )
        if found := list(re.finditer(pattern, text)):
            start, end = chance.choice(found).span()
            text = text[:start] + replacement + text[end:]
    return text


def confined(folder):
    return {"stdout": io.StringIO(), "stderr": io.StringIO(), "files": str(folder), "timeout": 0.2}


def as_snippet(source, folder):
    with ctxbase.Interpreter(**confined(folder)) as xb:
        xb.run(source)


def as_whole_program(source, folder):
    """As `ctxbase run` does it, which lets the optimiser assume more."""
    with contextlib.closing(Engine(Runtime(**confined(folder)))) as engine:
        engine.run_source(source.encode(), "mutated.prg")


@pytest.mark.filterwarnings("ignore::ctxbase.XBaseWarning", "error::SyntaxWarning")
@pytest.mark.parametrize("run", [as_snippet, as_whole_program])
def test_only_xbase_errors_come_out(run, tmp_path, monkeypatch):
    monkeypatch.setenv("CTXBASE_NO_CACHE", "1")
    compiled = 0
    for seed in range(COUNT):
        source = mutated(random.Random(f"{run.__name__} {seed}"))
        try:
            run(source, tmp_path)
        except ctxbase.XBaseSyntaxError:
            continue
        except ctxbase.XBaseError:
            pass
        except Exception as error:
            error.add_note(source)
            raise
        compiled += 1
    assert compiled > COUNT / 2
