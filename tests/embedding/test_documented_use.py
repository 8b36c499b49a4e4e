import doctest
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("page", ["README.md", "docs/api.md"])
def test_the_python_examples_hold(page):
    result = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert result.attempted > 0 and result.failed == 0


def test_stored_rules_are_applied_to_a_csv_file():
    done = subprocess.run(
        [sys.executable, ROOT / "examples" / "apply_rules.py"], capture_output=True, text=True
    )
    factor = 0.005 / (1 - 1.005**-12)
    assert done.stdout.splitlines() == [
        "name,index_key,overdue,monthly",
        f"Fjord Bakery,OSLO20240115,True,{1200 * factor:.2f}",
        f"Harbour Ropes,BERG20231102,False,{80.5 * factor:.2f}",
        f"North Timber,BODO20240430,False,{5172.56 * factor:.2f}",
    ]
