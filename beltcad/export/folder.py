"""Writing a folder all or nothing.

A folder's manifest lists what beltcad wrote there. That is how a rebuild removes its own stale parts and
touches nothing else.
"""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path, PurePath, PurePosixPath

from beltcad.errors import InputError
from beltcad.export.names import folded
from beltcad.export.replacing import plain_errors, remove_if_empty, replace_files
from beltcad.spec.text import on_disk

MANIFEST = ".beltcad-files.json"
Files = Mapping[str, bytes]
"""By path within a folder."""


def publish(folders: Mapping[Path, Files]) -> list[Path]:
    """Make each folder hold these files in place of those written there before. Returns their paths."""
    changes: dict[Path, bytes | None] = {}
    with plain_errors():
        for folder, files in folders.items():
            changes |= _changes(folder, files)
    replace_files(changes)
    for path, content in changes.items():
        if content is None and path.parent not in folders:
            remove_if_empty(path.parent)
    return [folder / on_disk(name) for folder, files in folders.items() for name in files]


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _changes(folder: Path, files: Files) -> dict[Path, bytes | None]:
    """The new content of each path, the manifest included; None for a stale file."""
    if folder.exists() and not folder.is_dir():
        raise InputError(str(folder), "is a file, not a folder; choose another output folder")
    written = _manifest(folder)
    changes: dict[Path, bytes | None] = {}
    for name, digest in written.items():
        stale = folder / on_disk(name)
        if name not in files and _is_unedited(stale, digest) and _is_inside(stale.parent, folder):
            changes[stale] = None
    twins = {folded(old) for old in written if folder / on_disk(old) in changes}
    for name, content in files.items():
        path = folder / on_disk(name)
        # Through a link that leads out of the folder, only a file that is still as we left it is ours.
        listed = name in written and (_is_inside(path, folder) or _is_unedited(path, written[name]))
        ours = listed or folded(name) in twins
        if path.is_dir() or (path.is_file() and not ours and path.read_bytes() != content):
            raise InputError(
                str(path), "is in the way, and beltcad did not write it; move it, or choose another folder"
            )
        changes[path] = content
    listing = {name: _digest(content) for name, content in files.items()}
    return changes | {folder / MANIFEST: json.dumps(listing, indent=1).encode() + b"\n"}


def _is_unedited(path: Path, digest: str) -> bool:
    """An edited file is the user's."""
    return path.is_file() and _digest(path.read_bytes()) == digest


def _manifest(folder: Path) -> dict[str, str]:
    """The digest of each file written before, by name. Names that lead out of the folder are ignored."""
    try:
        listing = dict(json.loads((folder / MANIFEST).read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}
    return {
        name: digest
        for name, digest in listing.items()
        if isinstance(name, str) and ".." not in PurePosixPath(name).parts and not PurePath(name).anchor
    }


def _is_inside(path: Path, folder: Path) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))
