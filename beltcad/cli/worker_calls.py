"""What the worker can be asked. Arguments and values are plain data."""

import re
import tomllib
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from beltcad import kinds
from beltcad.api import building, designs, measuring, searching
from beltcad.belt_drive.search.spec import Duty
from beltcad.cli.terminal import result_text
from beltcad.errors import SurplusError
from beltcad.export import summary
from beltcad.export.folder import replace_files
from beltcad.kernel import kernel
from beltcad.recognise.spec import Probe
from beltcad.results import Result
from beltcad.spec.base import Design
from beltcad.spec.tree import declared, given_tree

Tree = dict[str, Any]


def _describe() -> Tree:
    """Everything that the workbench needs to make its properties and forms. It also warms the kernel."""
    with kernel():
        for name in kinds.KINDS:
            kinds.kind(name).warm_up()
    return {
        "kinds": {name: list(declared(kinds.kind(name).model)) for name in kinds.KINDS},
        "starters": {name: given_tree(designs.parse(tomllib.loads(kinds.kind(name).starter))) for name in kinds.KINDS},
        "duty": list(declared(Duty)),
        "probe": list(declared(Probe)),
    }


def _lenient(tree: Tree) -> tuple[Design, list[str]]:
    """An object has every property at all times, so those that do not apply are dropped and named, not refused."""
    ignored: list[str] = []
    while True:
        try:
            return designs.parse(tree), ignored
        except SurplusError as surplus:
            *steps, last = re.findall(r"[^.\[\]]+", surplus.field)
            table: Any = tree
            for step in steps:
                table = table[int(step) - 1 if step.isdigit() else step]
            del table[last]
            ignored.append(surplus.field)


def _property_words(key: str) -> str:
    """What the workbench names a result's property after. It is saved in documents, so it follows the key alone."""
    return summary.stem_and_unit(key)[0].replace(".", " ").replace("_", " ")


def _shown(result: Result) -> Tree:
    return {
        "result": result.to_dict(),
        "text": result_text(result),
        "headline": [
            asdict(row) | {"label": _property_words(row.key), "tooltip": row.label} for row in summary.headline(result)
        ],
        "grids": [asdict(grid) for grid in summary.grids(result)],
    }


def _build(design: Tree) -> Tree:
    parsed, ignored = _lenient(design)
    built = building.build(parsed)
    from beltcad.export.brep import brep_text

    parts = [
        {"name": part.name, "colour": part.colour, "brep": brep_text(part.placed)} for part in built.parts.values()
    ]
    return _shown(built.result) | {"parts": parts, "ignored": ignored}


def _save(design: Tree, path: str, form: str) -> None:
    """`form` is "design", "step" or "report"."""
    parsed, _ = _lenient(design)
    if form == "design":
        from beltcad.spec.writing import design_bytes

        return replace_files({Path(path): design_bytes(parsed, Path(path))})
    built = building.build(parsed)
    with kernel():
        from beltcad.export.step import step_bytes

        parts = list(built.parts.values())
        content = step_bytes(parsed.name, parts) if form == "step" else building.report_of(built)
    return replace_files({Path(path): content})


def _open(path: str) -> Tree:
    """A document has no folder of its own, so the files that the design names are given in full."""
    tree = given_tree(designs.load(path))
    for table in (*tree.get("pulleys", ()), tree.get("profile", {})):
        if "file" in table:
            table["file"] = str(Path(path).absolute().parent / table["file"])
    return tree


def _measure(brep: str, name: str, options: Tree) -> Tree:
    return _shown(measuring.measure_solid(brep.encode(), options, name)[0])


CALLS: dict[str, Callable[..., Any]] = {
    "describe": _describe,
    "normalise": lambda design: given_tree(_lenient(design)[0]),
    "open": _open,
    "build": _build,
    "save": _save,
    "search": lambda duty: _shown(searching.search_for(duty)),
    "measure": _measure,
}
