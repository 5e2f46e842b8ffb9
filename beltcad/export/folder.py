"""Writing files all or nothing.

A folder's manifest lists what beltcad wrote there. That is how a rebuild removes its own stale parts and
touches nothing else.
"""

import hashlib
import json
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path, PurePosixPath

from beltcad.errors import InputError, KernelError

MANIFEST = ".beltcad-files.json"
Files = Mapping[str, bytes]
"""By path within a folder."""


def publish(folders: Mapping[Path, Files]) -> list[Path]:
    """Make each folder hold these files in place of those written there before. Returns their paths."""
    changes: dict[Path, bytes | None] = {}
    with _plain_errors():
        for folder, files in folders.items():
            changes |= _changes(folder, files)
    replace_files(changes)
    for path in (path for path, content in changes.items() if content is None and path.parent not in folders):
        with suppress(OSError):
            path.parent.rmdir()  # only if it is empty now
    return [folder / name for folder, files in folders.items() for name in files]


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _changes(folder: Path, files: Files) -> dict[Path, bytes | None]:
    if folder.exists() and not folder.is_dir():
        raise InputError(str(folder), "is a file, not a folder; choose another output folder")
    written = _manifest(folder)
    changes: dict[Path, bytes | None] = {}
    for name, digest in written.items():
        stale = folder / name
        if (
            name not in files and stale.is_file() and _digest(stale.read_bytes()) == digest
        ):  # an edited file is the user's
            changes[stale] = None
    for name, content in files.items():
        path = folder / name
        ours = name in written or any(name.casefold() == old.casefold() and folder / old in changes for old in written)
        if path.is_dir() or (path.exists() and not ours and path.read_bytes() != content):
            raise InputError(
                str(path), "is in the way, and beltcad did not write it; move it, or choose another folder"
            )
        changes[path] = content
    listing = {name: _digest(content) for name, content in files.items()}
    return changes | {folder / MANIFEST: json.dumps(listing, indent=1).encode() + b"\n"}


def _manifest(folder: Path) -> dict[str, str]:
    try:
        listing = dict(json.loads((folder / MANIFEST).read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}
    inside = folder.resolve()
    return {
        name: digest
        for name, digest in listing.items()
        if isinstance(name, str)
        and ".." not in PurePosixPath(name).parts
        and (folder / name).resolve().is_relative_to(inside)
    }


def replace_files(changes: Mapping[Path, bytes | None]) -> None:
    """Write each file, or delete it for None. Any failure, Ctrl-C included, puts everything back as it was."""
    with _plain_errors(), ExitStack() as undo, ExitStack() as tidy:
        staged, stages = [], {}
        for index, (path, content) in enumerate(changes.items()):
            if path.is_dir():
                raise InputError(str(path), "is a folder; name a file")
            if path.parent not in stages:
                for missing in reversed([parent for parent in path.parents if not parent.exists()]):
                    missing.mkdir()
                    undo.callback(_remove_if_empty, missing)
                stages[path.parent] = Path(tempfile.mkdtemp(prefix=".beltcad-", dir=path.parent))
                tidy.callback(shutil.rmtree, stages[path.parent], ignore_errors=True)
            new, old = (stages[path.parent] / f"{state}-{index}" for state in ("new", "old"))
            if content is not None:
                new.write_bytes(content)
            staged.append((path, new if content is not None else None, old))
        with ExitStack() as swaps:
            for path, fresh, old in staged:
                swaps.callback(_restore, path, old, path.exists() or path.is_symlink())
                with suppress(FileNotFoundError):
                    path.replace(old)
                if fresh:
                    fresh.replace(path)
            swaps.pop_all()
        undo.pop_all()


def _restore(path: Path, old: Path, existed: bool) -> None:
    if old.exists() or old.is_symlink():
        old.replace(path)
    elif not existed:
        path.unlink(missing_ok=True)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except (NotADirectoryError, FileExistsError, FileNotFoundError, PermissionError) as error:
        raise InputError(str(error.filename), f"cannot be written ({error.strerror}); choose another place") from None
    except OSError as error:
        raise KernelError(f"nothing was written: {error.strerror}; free some space or choose another place") from None
