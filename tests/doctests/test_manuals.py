"""The manuals belong to others, so these tests run only where a copy lies beside the checkout."""

import re
from pathlib import Path

import pytest

SHARED = Path(__file__).parents[3] / "shared"
ACCOUNTING = SHARED / "docs" / "accounting.md"
CLAIM_LINES = [43, 47, 48, 98, 102, 103, 161, 165, 166, 223, 229, 230, 291]

pytestmark = pytest.mark.skipif(not ACCOUNTING.exists(), reason="the manuals are not here")


def lines_with(status, claims):
    return [claim["line"] for claim in claims if claim["status"] == status]


def test_the_accounting_page_holds(report):
    claims = report(ACCOUNTING)
    assert lines_with("passed", claims) == [claim["line"] for claim in claims] == CLAIM_LINES
    assert "line 290" in claims[-1]["reason"]


def test_its_rounded_figures_fail_under_exact(report):
    assert lines_with("failed", report(ACCOUNTING, "--exact")) == [47, 48, 102, 166, 229, 230]


def test_it_fails_with_each_last_digit_changed(report, tmp_path):
    lines = ACCOUNTING.read_text(encoding="utf-8").split("\n")
    for number in CLAIM_LINES:
        lines[number - 1] = re.sub(
            r"\d(?=\D*$)", lambda digit: str((int(digit[0]) + 1) % 10), lines[number - 1]
        )
    (tmp_path / "changed.md").write_text("\n".join(lines), encoding="utf-8")
    assert lines_with("failed", report(tmp_path / "changed.md")) == CLAIM_LINES
