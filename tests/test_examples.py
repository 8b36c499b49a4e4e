"""Everything in examples/ runs as a newcomer would run it."""

import json
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[1] / "examples"
EXPECTED = Path(__file__).parent / "example_output"


@pytest.mark.parametrize("program", sorted(EXAMPLES.glob("*.prg")), ids=lambda path: path.name)
def test_a_program_prints_what_it_should(cli, program):
    done = cli("run", str(program))
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout == (EXPECTED / f"{program.stem}.txt").read_text(encoding="utf-8")


def test_the_loan_schedule_takes_its_figures_from_the_command_line(cli):
    lines = cli("run", str(EXAMPLES / "loan_schedule.prg"), "100", "0", "3").stdout.splitlines()
    assert [line.split()[2] for line in lines[3:6]] == ["33.33", "33.33", "33.34"]


def test_the_loan_schedule_explains_figures_that_make_no_sense(cli):
    done = cli("run", str(EXAMPLES / "loan_schedule.prg"), "lots")
    assert done.returncode == 1
    assert "Give the sum borrowed" in done.stdout


def test_every_claim_on_the_accounting_page_holds(cli):
    page = EXAMPLES / "accounting.md"
    claims = json.loads(cli("test", "--format", "json", str(page)).stdout)["claims"]
    assert [claim["status"] for claim in claims] == ["passed"] * page.read_text(encoding="utf-8").count(
        "// -->"
    )
