"""Putting the report together."""

import base64
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import fields, is_dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2

from beltcad.analysis.results import Result
from beltcad.export import summary
from beltcad.export.report import belt_figures, other_figures
from beltcad.export.report.svg import Figure
from beltcad.export.summary import Grid
from beltcad.version import __version__

if TYPE_CHECKING:
    from beltcad.geometry.part import Part

_FIGURES: dict[str, Callable[[Any], Iterable[Figure]]] = {
    "BeltDriveResult": belt_figures.figures,
    "DrumResult": other_figures.contact,
    "Measurement": other_figures.contact,
    "RollerDriveResult": other_figures.rollers,
    "SearchResult": other_figures.search,
    "TribometerResult": other_figures.tribometer,
}
_TITLES = {
    "euler": "Least tensions by Euler",
    "limiting": "Least tensions by limiting traction",
    "simple": "The paper's balance",
    "full": "With friction on the idler",
    "working": "With the weight as built",
    "travel": "Travel of the sliding pulley",
    "match": "Nearest standard groove",
}
_NOT_TABLED = ("checks", "inputs", "curves", "design", "warnings")
_MOST_ROWS = 500
_MOST_COLUMNS = 5


def report_bytes(result: Result, parts: "Sequence[Part]" = ()) -> bytes:
    template = jinja2.Template(
        Path(__file__).with_name("report.html.j2").read_text(encoding="utf-8"), autoescape=True, trim_blocks=True
    )
    picture, tables = "", list(_tables(result))
    if parts:
        from beltcad.export.picture import picture as png
        from beltcad.export.tables import parts_list

        axis = getattr(result, "axis", None)
        picture = base64.b64encode(png(parts, axis.direction if axis else (0, 0, 1))).decode()
        if parts[0].designation:
            items = parts_list(parts)
            tables.append(summary.listing("Parts list", items, summary.plain_keys(items[0])))
    statuses = {check.status for check in result.checks}
    page: str = template.render(
        result=result,
        status=next((status for status in ("fail", "warn") if status in statuses), "pass"),
        picture=picture,
        headline=summary.headline(result),
        figures=list(_FIGURES.get(type(result).__name__, lambda _: ())(result)),
        records=list(_records(result)),
        tables=tables,
        shown=summary.shown,
        version=__version__,
    )
    return page.encode()


def _title(key: str) -> str:
    return _TITLES.get(key, key.replace("_", " ").capitalize())


def _records(result: Result) -> Iterator[tuple[str, list[summary.Row]]]:
    for item in fields(result):
        if is_dataclass(record := getattr(result, item.name)):
            yield _title(item.name), summary.rows(record)


def _tables(result: Result) -> Iterator[Grid]:
    """Every list in the result: a few long records stand side by side, and others go a line each."""
    for item in fields(result):
        records = getattr(result, item.name)
        if item.name in _NOT_TABLED or not isinstance(records, list) or not records:
            continue
        keys = [key for key in summary.plain_keys(records[0]) if key not in _NOT_TABLED]
        if "name" not in keys:
            yield summary.listing(_title(item.name), records[:_MOST_ROWS], keys)
            continue
        for first in range(0, len(records), _MOST_COLUMNS):
            named = [(record.name, record) for record in records[first : first + _MOST_COLUMNS]]
            yield summary.side_by_side(_title(item.name), named, skip=("name", "creep"))
            if creeping := [(name, record.creep) for name, record in named if getattr(record, "creep", None)]:
                yield summary.side_by_side("Creep at the nominal load", creeping)
    if result._side_by_side and summary.pick(result, result._side_by_side[0]):
        yield replace(summary.grids(result)[-1], title="Pozhbelko's base and compact drives")
