"""Answers recorded from Harbour 3.2.1dev (core 6df4c08b), with bytes shown as code page 437.

A case with a `harbour` field holds the right answer where Harbour's is wrong. The cases in
harbour_faults.txt record a fault of Harbour's that docs/compatibility.md explains.
"""

import io
import json
import math
import re
import shutil
from pathlib import Path

import pytest

import ctxbase
from ctxbase.cli import main

HERE = Path(__file__).parent
FAULTS = set((HERE / "harbour_faults.txt").read_text(encoding="utf-8").split("\n")) - {""}


def matches(xb, screen, name, want):
    kind = xb.evaluate(f"ValType( {name} )")
    if kind != want["type"]:
        return False
    if kind == "A":
        items = want["value"]
        return xb.evaluate(f"Len( {name} )") == len(items) and all(
            matches(xb, screen, f"{name}[ {position} ]", item) for position, item in enumerate(items, 1)
        )
    if "value" in want:
        got = xb.evaluate(f"DToS( {name} )" if kind == "D" else name)
        if not (
            math.isclose(got, want["value"], rel_tol=1e-11, abs_tol=1e-13)
            if kind == "N"
            else got == want["value"]
        ):
            return False
    start = len(screen.getvalue())
    xb.run(f"?? {name}")
    return "shown" not in want or screen.getvalue()[start:] == want["shown"]


def holds(case):
    screen = io.StringIO()
    xb = ctxbase.Interpreter(stdout=screen)
    try:
        xb.run(f"xResult := {case['code']}")
    except ctxbase.XBaseError as error:
        return "error" in case and re.sub(r"CT/\d+", "CT", case["error"]) in re.sub(
            r"CT/\d+", "CT", str(error)
        )
    return "error" not in case and matches(xb, screen, "xResult", case)


@pytest.mark.filterwarnings("ignore::ctxbase.ArgumentWarning")
@pytest.mark.parametrize("path", sorted(HERE.glob("expressions/*.jsonl")), ids=lambda path: path.stem)
def test_expressions(path):
    cases = [json.loads(line) for line in path.read_text(encoding="utf-8").split("\n") if line]
    assert {case["code"] for case in cases if not holds(case)} == FAULTS & {case["code"] for case in cases}


@pytest.mark.parametrize("options", [[], ["--no-optimise"]], ids=["optimised", "plain"])
@pytest.mark.parametrize("path", sorted(HERE.glob("programs/*.prg")), ids=lambda path: path.stem)
def test_programs(path, options, tmp_path, monkeypatch, capsys):
    shutil.copytree(path.parent, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    assert main(["run", *options, path.name]) == 0
    assert capsys.readouterr().out.rstrip("\n") == path.with_suffix(".out").read_text("utf-8").rstrip("\n")
