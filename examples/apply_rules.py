"""Applies rules that an xBase system kept as text to the rows of a CSV file.

python examples/apply_rules.py [RULES.csv CUSTOMERS.csv]
"""

import csv
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path

import ctxbase

HERE = Path(__file__).parent
# A CSV file holds only text, so say which columns are something else.
COLUMN_TYPES = {"balance": Decimal, "last_paid": date.fromisoformat}


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def main(rules_file: Path = HERE / "rules.csv", data_file: Path = HERE / "customers.csv") -> None:
    # The rules are not trusted: each runs in a sandbox, with a time limit.
    rules = {row["name"]: ctxbase.compile(row["rule"], strict=True, timeout=1) for row in rows(rules_file)}
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["name", *rules])
    for row in rows(data_file):
        record = {column: COLUMN_TYPES.get(column, str)(text) for column, text in row.items()}
        writer.writerow([row["name"], *[rule(record) for rule in rules.values()]])


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:3]))
    except ctxbase.XBaseError as error:
        sys.exit(error.report())
