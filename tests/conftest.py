import io
import os
import subprocess
import sys

import pytest

import ctxbase


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """Keep the tests out of the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CTXBASE_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("CTXBASE_NO_CACHE", raising=False)
        yield


@pytest.fixture
def screen():
    return io.StringIO()


@pytest.fixture
def xb(tmp_path, screen):
    with ctxbase.Interpreter(stdout=screen, files=tmp_path) as interpreter:
        yield interpreter


@pytest.fixture
def output(xb, screen):
    def run(source):
        start = len(screen.getvalue())
        xb.run(source)
        return screen.getvalue()[start:]

    return run


@pytest.fixture
def cli(tmp_path):
    def run(*arguments, input="", env=None):
        return subprocess.run(
            [sys.executable, "-m", "ctxbase", *map(str, arguments)],
            cwd=tmp_path,
            input=input,
            env={**os.environ, **(env or {})},
            capture_output=True,
            encoding="utf-8",
            timeout=120,
        )

    return run
