"""The outline of a drum in a DXF: the largest closed loop of its lines, arcs, polylines, ellipses and splines."""

import io
import logging
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from ezdxf import disassemble, recover, units
from ezdxf import path as paths
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.lldxf.tagger import binary_tags_loader

from beltcad.errors import InputError
from beltcad.planar.track import Points
from beltcad.spec.text import read_bytes, read_text

_MAX_MEGABYTES = 20
_BINARY = b"AutoCAD Binary DXF"
_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
_FLATTENING, _GAP = 2e-4, 0.05
"""In mm: how far a chord may stray from its curve, and the widest gap between two curves that is closed."""
_MANY_CORNERS = 50
_SAMPLES = 2000
"""Evenly round a loop that has long straight sides."""
_LEAST_SIZE_IN_METRES = 10.0
"""A file in metres whose outline is larger was drawn in mm: some libraries write metres unless they are told."""

logging.getLogger("ezdxf").addHandler(logging.NullHandler())  # or Python would print what it mends


def outline_in(path: Path) -> Points:
    """About the origin if that lies within it, and else about the centre of its one round hole."""
    content = read_bytes(path, _MAX_MEGABYTES)
    if not content.startswith(_BINARY):
        lines = read_text(path, _MAX_MEGABYTES).split("\n")
        content = "\n".join(line.strip() for line in lines).encode(errors="surrogateescape")
    try:
        document = _document(content)
        entities: list[Any] = [
            each for each in disassemble.recursive_decompose(document.modelspace()) if each.dxftype() in _CURVES
        ]
        factor = _to_mm(document, entities)
        chains = [factor * _flattened(entity, _FLATTENING / factor) for entity in entities]
        circles = [
            factor * complex(*each.ocs().to_wcs(each.dxf.center).vec2)
            for each in entities
            if each.dxftype() == "CIRCLE"
        ]
    except Exception:  # a damaged file fails anywhere in the library, with any exception
        raise InputError(str(path), "cannot be read as DXF; save it again, as R2013 or the like") from None
    loops = list(_loops([chain for chain in chains if len(chain) > 1 and np.isfinite(chain).all()]))
    if not loops:
        raise InputError(str(path), f"has no closed outline; join its curves to within {_GAP:g} mm")
    outline = max(loops, key=lambda loop: abs((loop[:-1].conj() * loop[1:]).imag.sum()))
    centres = {
        complex(round(centre.real, 6), round(centre.imag, 6)) for centre in circles if _encloses(outline, centre)
    }
    if _encloses(outline, 0j):
        return _evenly(outline)
    if len(centres) != 1:
        raise InputError(
            str(path), "does not show where the axis is; put it at the origin, or draw the bore as the only circle"
        )
    return _evenly(outline - centres.pop())


def _document(content: bytes) -> Any:
    if content.startswith(_BINARY):
        return Drawing.load(binary_tags_loader(content))
    return recover.read(io.BytesIO(content))[0]


def _to_mm(document: Any, entities: list[Any]) -> float:
    if document.units == units.M and entities:
        roughly = np.concatenate([_flattened(entity, 1.0) for entity in entities])
        if np.ptp(roughly.real) > _LEAST_SIZE_IN_METRES:
            return 1.0
    return float(units.conversion_factor(document.units, InsertUnits.Millimeters)) if document.units else 1.0


def _flattened(entity: Any, stray: float) -> Points:
    """The library's general way goes by Bézier curves, which are 0.03 % off a circle; so each curve is asked itself."""
    if entity.dxftype() in ("LWPOLYLINE", "POLYLINE"):
        chains = [_flattened(part, stray) for part in entity.virtual_entities()]
        return next(_joined(chains, 10 * stray), np.array([]))
    vertices = paths.make_path(entity).flattening(stray) if entity.dxftype() == "LINE" else entity.flattening(stray)
    return np.array([complex(vertex.x, vertex.y) for vertex in vertices])


def _joined(chains: list[Points], gap: float) -> Iterator[Points]:
    """End to end, whichever way each runs."""
    ends = np.array([(chain[0], chain[-1]) for chain in chains])
    free = np.ones(len(chains), dtype=bool)
    while free.any():
        first = int(free.argmax())
        free[first], run = False, [chains[first]]
        for _ in range(2):  # onwards, and then back from the start
            while True:
                gaps = np.where(free[:, None], np.abs(ends - run[-1][-1]), np.inf)
                index, end = np.unravel_index(gaps.argmin(), gaps.shape)
                closing = abs(run[-1][-1] - run[0][0]) if len(run) > 1 or len(run[0]) > 2 else np.inf
                if gaps[index, end] > gap or gaps[index, end] >= closing:
                    break
                free[index] = False
                run.append(chains[index][::-1] if end else chains[index])
            run = [chain[::-1] for chain in reversed(run)]
        yield np.concatenate(run)


def _loops(chains: list[Points]) -> Iterator[Points]:
    for run in _joined(chains, _GAP):
        if abs(run[-1] - run[0]) <= _GAP < np.ptp(run.real):
            yield np.append(run, run[0])


def _encloses(loop: Points, point: complex) -> bool:
    return bool(abs(np.angle((loop[1:] - point) * (loop[:-1] - point).conj()).sum()) > np.pi)


def _evenly(loop: Points) -> Points:
    """Its corners as they are, if they are many, since the chords between them sag; and else points along its sides."""
    along = np.concatenate([[0.0], np.cumsum(np.abs(np.diff(loop)))])
    if np.diff(along).max() < along[-1] / _MANY_CORNERS:
        return loop[:-1]
    return np.asarray(np.interp(np.linspace(0, along[-1], _SAMPLES, endpoint=False), along, loop))
