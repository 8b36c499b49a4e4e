import json
import textwrap
from pathlib import Path

import pytest

from ctxbase.cli import main


@pytest.fixture
def pages():
    return Path(__file__).parent / "pages"


@pytest.fixture
def report(capsys):
    """The claims in the JSON report of `ctxbase test`, run in this process."""

    def run(*arguments):
        main(["test", "--format", "json", *map(str, arguments)])
        return json.loads(capsys.readouterr().out)["claims"]

    return run


@pytest.fixture
def judge(report, tmp_path):
    """The claims in some code, set in a marked fence or in a section of a manual."""

    def run(code, *options, section=None):
        code = textwrap.dedent(code).strip("\n")
        frame = f"$DOC$\n${section}$\n{code}\n$END$\n" if section else f"# Entry\n```xbase\n{code}\n```\n"
        (tmp_path / "page").write_text(frame, encoding="utf-8")
        return report(tmp_path / "page", *options)

    return run


@pytest.fixture
def statuses(judge):
    return lambda *arguments, **options: " ".join(claim["status"] for claim in judge(*arguments, **options))
