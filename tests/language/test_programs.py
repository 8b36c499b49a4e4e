"""Runs each .prg here. Its comments say what it prints, with runs of spaces read as one.

// expect: a line of output
// error: the error, on this line; likewise `// warning:`
"""

import re
from pathlib import Path

import pytest

from ctxbase.cli import main

HERE = Path(__file__).parent
PROGRAMS = sorted(HERE.glob("*/*.prg"))


@pytest.mark.parametrize("options", [[], ["--no-optimise"]], ids=["optimised", "plain"])
@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_program(path, options, capsys):
    source = path.read_text(encoding="utf-8")
    complaints = [
        f"{path}:{number}: {match[1]}"
        for number, line in enumerate(source.splitlines(), 1)
        if (match := re.search("// ((?:error|warning): .*)", line))
    ]
    status = main(["run", *options, str(path)])
    out, err = capsys.readouterr()
    assert [" ".join(line.split()) for line in out.splitlines() if line] == re.findall(
        "// expect: (.*)", source
    )
    assert [line for line in err.splitlines() if not line.startswith(" ")] == complaints
    assert status == ("// error:" in source)
