"""`beltcad freecad`: putting the workbench in the user's FreeCAD."""

import argparse
import json
import os
import shutil
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from beltcad.cli.terminal import Answer
from beltcad.errors import InputError
from beltcad.export.folder import MANIFEST, publish
from beltcad.version import FORMAT, __version__

_RECORD = "freecad/beltcad/interpreter.json"
"""Says which Python runs beltcad."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=("install", "uninstall", "status"))
    parser.add_argument("--mod-dir", type=Path, metavar="DIR", help="FreeCAD's Mod folder, if it is not the usual one")


def mod_folders(platform: str, environment: Mapping[str, str], home: Path) -> list[Path]:
    """The one that FreeCAD 0.20 to 1.0 share, and that of each later version which has been run."""
    if custom := environment.get("FREECAD_USER_DATA") or environment.get("FREECAD_USER_HOME"):
        data = Path(custom)
    elif platform == "win32":
        data = Path(environment.get("APPDATA") or home / "AppData" / "Roaming") / "FreeCAD"
    elif platform == "darwin":
        data = home / "Library" / "Application Support" / "FreeCAD"
    else:
        data = Path(environment.get("XDG_DATA_HOME") or home / ".local" / "share") / "FreeCAD"
    return [folder / "Mod" for folder in (data, *sorted(data.glob("v[0-9]*-[0-9]*"))) if not folder.is_file()]


def _files() -> dict[str, bytes]:
    package = Path(__file__).parents[1]
    source = package / "workbench" if (package / "workbench").is_dir() else package.parent / "freecad_workbench"
    paths = (path for path in sorted(source.rglob("*")) if path.is_file() and "__pycache__" not in path.parts)
    record = json.dumps({"python": sys.executable, "version": __version__}, indent=1).encode()
    return {path.relative_to(source).as_posix(): path.read_bytes() for path in paths} | {_RECORD: record}


def _status(folder: Path) -> dict[str, Any]:
    python = version = None
    with suppress(OSError, ValueError, LookupError, TypeError):
        record = json.loads((folder / _RECORD).read_bytes())
        python, version = str(record["python"]), record["version"]
    if not ((folder / MANIFEST).is_file() and (folder / "package.xml").is_file()) or folder.is_symlink():
        foreign = folder.is_symlink() or folder.is_file() or (folder.is_dir() and any(folder.iterdir()))
        state = "not ours" if foreign else "not installed"
    elif not python or not Path(python).is_file():
        state = "installed, but its Python is gone; install it again"
    else:
        state = "installed" if version == __version__ else "installed, but of another version; install it again"
    return {
        "folder": str(folder),
        "state": state,
        "installed": state.startswith("installed"),
        "python": python,
        "version": version,
    }


def _uninstall(folder: Path) -> None:
    """Files that the user added or edited stay."""
    publish({folder: {}})
    (folder / MANIFEST).unlink()
    for cache in list(folder.rglob("__pycache__")):
        shutil.rmtree(cache)
    for inner in [*sorted(folder.rglob("*"), reverse=True), folder]:
        with suppress(OSError):
            inner.rmdir()


def run(arguments: argparse.Namespace) -> Answer:
    mods = [arguments.mod_dir] if arguments.mod_dir else mod_folders(sys.platform, os.environ, Path.home())
    before = {mod / "beltcad": _status(mod / "beltcad") for mod in mods}
    for folder, status in before.items():
        if arguments.action != "status" and status["state"] == "not ours":
            raise InputError(str(folder), "was not made by beltcad, so it is left alone; move it away first")
    if arguments.action == "install":
        publish(dict.fromkeys(before, _files()))
    elif arguments.action == "uninstall":
        for folder in (folder for folder, status in before.items() if status["installed"]):
            _uninstall(folder)
    after = [_status(folder) for folder in before]
    lines = [
        f"{each['folder']}: {each['state']}" + (f", running {each['python']}" if each["installed"] else "")
        for each in after
    ]
    lines += ['Restart FreeCAD and choose the workbench "beltcad".'] * (arguments.action == "install")
    tree = {"format": FORMAT, "ok": True, "installed": any(each["installed"] for each in after), "folders": after}
    return Answer(lambda: "\n".join(lines), lambda: tree)
