"""Fitting views and tables onto paper: the smallest sheet, and on it the largest scale, at which all has room."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

import numpy as np

from beltcad.export.drawing import lettering, tables, title_block
from beltcad.export.drawing.marks import Box, Mark, Panel, Stroke, Words
from beltcad.export.drawing.title_block import Title
from beltcad.export.drawing.view import View

_SCALES = (10, 5, 4, 2, 1, 1 / 2, 1 / 2.5, 1 / 4, 1 / 5, 1 / 10, 1 / 20, 1 / 25, 1 / 50, 1 / 100, 1 / 200, 1 / 500)
_PAPERS = {"A3": 420 + 297j, "A2": 594 + 420j, "A1": 841 + 594j, "A0": 1189 + 841j}

# In mm on the paper.
_BORDER = 10.0
_SOURCES_STRIP, _SOURCES_TEXT = 5.5, 2.0
_MARGIN, _BETWEEN_VIEWS = 4.0, 9.0
_WIDEST_NOTES = 260.0
_LATTICE = 2.0
_LEGIBLE, _AMPLE = 48.0, 150.0
"""The largest view is at least so long, or else the paper is too small; and it is enlarged only up to so long."""


class Layout(NamedTuple):
    rows: Sequence[Sequence[View | None]]
    """Views in one row share their heights, and those in one column their places across."""
    aside: Sequence[View | Panel] = ()
    """Details and tables, which go wherever there is room."""


@dataclass(frozen=True)
class Sheet:
    paper: complex
    scale: float
    marks: Sequence[Mark]


def scale_for(room: float) -> float:
    """The largest usual scale that is no larger."""
    return next((scale for scale in _SCALES if scale <= room), _SCALES[-1])


def scale_name(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def fitted(
    title: Title, lay_out: Callable[[float], Layout], least_paper: str = "A3", legible: float = _LEGIBLE
) -> Sheet:
    """`lay_out` draws the views at a scale, and may be asked for several."""
    layouts = {1.0: lay_out(1.0)}
    extent = max(max(view.body.size.real, view.body.size.imag) for row in layouts[1].rows for view in row if view)
    largest = max(scale_for(_AMPLE / extent), 1)
    for name, paper in _papers(least_paper):
        for scale in (scale for scale in _SCALES if scale <= min(largest, max(paper.real / extent, _SCALES[-1]))):
            if scale * extent < legible and scale < largest:
                break
            layout = layouts[scale] = layouts.get(scale) or lay_out(scale)
            if marks := _composed(layout, title, scale_name(scale), name, paper):
                return Sheet(paper, scale, marks)
    raise AssertionError("the papers have no end")


def _papers(least: str) -> Iterator[tuple[str, complex]]:
    names = list(_PAPERS)
    yield from ((name, _PAPERS[name]) for name in names[names.index(least) :])
    for power in count(1):
        yield f"{2**power}A0", _PAPERS["A0"] * 2 ** (power / 2)


def _composed(layout: Layout, title: Title, scale: str, paper_name: str, paper: complex) -> list[Mark] | None:
    """None if there is not room for all."""
    border = Box(0j, paper).grown(-_BORDER)
    area = Box(border.low + 1j * _SOURCES_STRIP, border.high)
    bare = _grid(layout.rows, lambda view: view.body)[1].size
    if bare.real > area.size.real or bare.imag > area.size.imag:
        return None
    placings = [(title.block(scale, paper_name), complex(area.high.real - title_block.WIDTH, area.low.imag))]
    if title.notes:
        notes = tables.numbered(title.notes, min(area.size.real - title_block.WIDTH - 2 * _MARGIN, _WIDEST_NOTES))
        placings.append((notes, area.low + _MARGIN + 2.5j - notes.box.low))
    taken = [panel.box.moved(by) for panel, by in placings]

    for panel in (each.panel if isinstance(each, View) else each for each in layout.aside):
        if not (free := _free_corners(panel.box.size, area, taken)).size:
            return None
        by = complex(free[np.lexsort((free.imag, free.real))[-1]]) - panel.box.low  # farthest right, then highest
        placings.append((panel, by))
        taken.append(panel.box.moved(by))

    views, box = _grid(layout.rows, lambda view: view.panel.box)
    if not (free := _free_corners(box.size, area, taken)).size:
        return None
    by = complex(free[np.abs(free - free.mean()).argmin()]) - box.low
    placings += [(view.panel, by + place) for view, place in views]
    return [*_frame(border, area, title.sources), *(mark for panel, by in placings for mark in panel.moved(by))]


def _frame(border: Box, area: Box, sources: str) -> list[Mark]:
    text = f"{sources} No conformity to a standard is claimed."
    height = min(_SOURCES_TEXT, (border.size.real - 2 * _MARGIN) / lettering.width(text, 1))
    return [
        Stroke.around(border, "FRAME"),
        Stroke.through((area.low, area.low + area.size.real), "FRAME"),
        Words(border.low + complex(_MARGIN, 1.8), text, height),
    ]


def _grid(
    rows: Sequence[Sequence[View | None]], box_of: Callable[[View], Box]
) -> tuple[list[tuple[View, complex]], Box]:
    """Each view with the place of its origin, and the box round all."""
    xs, x = [], 0.0
    for column in zip(*rows, strict=True):
        box = Box.over(box_of(view) for view in column if view)
        xs.append(x - box.low.real)
        x += box.size.real + _BETWEEN_VIEWS
    views, y = [], 0.0
    for row in rows:
        box = Box.over(box_of(view) for view in row if view)
        views += [(view, complex(across, y - box.high.imag)) for view, across in zip(row, xs, strict=True) if view]
        y -= box.size.imag + _BETWEEN_VIEWS
    return views, Box(1j * (y + _BETWEEN_VIEWS), complex(x - _BETWEEN_VIEWS))


def _free_corners(size: complex, area: Box, taken: Sequence[Box]) -> "np.typing.NDArray[np.complex128]":
    """The places where the bottom left corner of a box of this size may go."""
    low, high = area.grown(-_MARGIN)
    xs, ys = np.arange((high - size).real, low.real, -_LATTICE), np.arange((high - size).imag, low.imag, -_LATTICE)
    corners = (xs[:, None] + 1j * ys).ravel()
    for box in taken:
        low, high = box.grown(1.5 * _MARGIN)
        beyond, short = corners + size - low, high - corners
        corners = corners[(beyond.real <= 0) | (beyond.imag <= 0) | (short.real <= 0) | (short.imag <= 0)]
    return np.asarray(corners, dtype=np.complex128)
