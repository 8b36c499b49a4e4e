import io
import sys

import pytest

from ctxbase.cli import main


@pytest.fixture(autouse=True)
def history_file(tmp_path, monkeypatch):
    """Keep the tests out of the user's own history."""
    monkeypatch.setenv("CTXBASE_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.chdir(tmp_path)
    return tmp_path / "data" / "history"


@pytest.fixture
def pipe(monkeypatch, capsys):
    """Runs `ctxbase ARGUMENTS` with these lines as its input. Gives the status, stdout and stderr."""

    def run(*lines, arguments=()):
        monkeypatch.setattr(sys, "stdin", io.StringIO("\n".join(lines) + "\n"))
        status = main(list(arguments))
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def shown(pipe):
    """The lines of output of entries that all go well."""

    def run(*lines):
        status, output, errors = pipe(*lines)
        assert (status, errors) == (0, "")
        return [line.strip() for line in output.splitlines()]

    return run
