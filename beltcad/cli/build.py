"""`beltcad build`."""

import argparse
import glob
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from beltcad.api.building import build, files_of
from beltcad.api.designs import check, load
from beltcad.cli.terminal import Answer, add_encoding, add_flags, flag_values, naming_flags, progress, result_text
from beltcad.errors import InputError
from beltcad.export.folder import Files, publish
from beltcad.export.names import file_stems
from beltcad.export.options import Outputs
from beltcad.results import Result
from beltcad.spec.base import Design
from beltcad.spec.text import on_disk
from beltcad.spec.validation import validate
from beltcad.version import FORMAT


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="design files, TOML or JSON")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="DIR",
        help="the folder to write to [out/NAME]; several designs get a folder each in it",
    )
    parser.add_argument("--watch", action="store_true", help="build again whenever a file is saved, until Ctrl-C")
    add_flags(parser, Outputs)
    add_encoding(parser)


def run(arguments: argparse.Namespace) -> Answer:
    paths = [path for pattern in arguments.files for path in _expanded(pattern)]
    with naming_flags(Outputs):
        outputs = validate(Outputs, flag_values(arguments, Outputs))
    if arguments.watch:
        from beltcad.cli.watching import watch

        watch(paths, arguments.encoding, partial(_build, paths, arguments, outputs), as_json=arguments.json)
    return _build(paths, arguments, outputs)


def _expanded(pattern: Path) -> list[Path]:
    """Windows' shells leave `*.toml` to the program."""
    if pattern.exists() or not {"*", "?"} & set(str(pattern)):
        return [pattern]
    found = sorted(map(Path, glob.glob(str(pattern).replace("[", "[[]"))))  # noqa: PTH207 - it may be absolute
    if not found:
        raise InputError(str(pattern), "matches no file; check the pattern")
    return found


def _build(paths: Sequence[Path], arguments: argparse.Namespace, outputs: Outputs) -> Answer:
    designs = [_load_checked(path, arguments.encoding, several=len(paths) > 1) for path in paths]
    folders = _output_folders(designs, arguments.output)

    results, files = [], {}
    with progress("Loading the CAD kernel") as show, naming_flags(Outputs):
        for place, (design, folder) in enumerate(zip(designs, folders, strict=True), 1):
            heading = f"{design.name} ({place} of {len(designs)})"
            show(heading, "building and measuring")
            built = build(design)
            results.append(built.result)
            files[folder] = files_of(built, outputs, partial(show, heading))
        publish(files)
    return _answer(results, files)


def _load_checked(path: Path, encoding: str | None, *, several: bool) -> Design:
    """Refuse a bad design before the kernel is loaded, and say which file it is in."""
    try:
        design = load(path, encoding=encoding)
        check(design)
    except InputError as error:
        if several and error.field != str(path):
            raise InputError(f"{path}: {error.field}", error.problem) from None
        raise error from None
    return design


def _output_folders(designs: Sequence[Design], output: Path | None) -> list[Path]:
    if output and len(designs) == 1:
        return [output]
    parent = output or Path("out")
    return [parent / on_disk(stem) for stem in file_stems(design.name for design in designs)]


def _answer(results: Sequence[Result], files: Mapping[Path, Files]) -> Answer:
    ok = all(result.ok for result in results)

    def text() -> str:
        paragraphs = []
        for result, (folder, names) in zip(results, files.items(), strict=True):
            step_file = next(iter(names))
            paragraphs.append(result_text(result))
            paragraphs.append(f"Wrote {len(names)} files to {folder}: {step_file}, report.html and more")
        return "\n\n".join(paragraphs)

    def tree() -> dict[str, Any]:
        if len(results) == 1:
            return results[0].to_dict()
        return {"format": FORMAT, "ok": ok, "results": [result.to_dict() for result in results]}

    return Answer(text, tree, ok)
