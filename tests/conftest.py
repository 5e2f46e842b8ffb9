import json
from types import SimpleNamespace

import pytest

from beltcad.cli.main import main

collect_ignore = ["in_freecad"]


@pytest.fixture
def cli(capfd, tmp_path, monkeypatch):
    """Runs a command in a folder of its own."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        status = main([str(word) for word in words])
        out, err = capfd.readouterr()
        assert "Traceback" not in err and "internal fault" not in err
        return SimpleNamespace(status=status, out=out, err=err, json=json.loads(out) if "--json" in words else None)

    return run
