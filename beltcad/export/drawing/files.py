"""A part's drawing and cutting data as files."""

import io
import math
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from beltcad.export.drawing.sheet import new_document, vertices
from beltcad.export.drawing.views import CUTTING_TOLERANCE, drum_sheet, wheel_sheet
from beltcad.export.tables import csv_bytes
from beltcad.geometry.part import Part
from beltcad.measure import slicing
from beltcad.measure.axis import Z
from beltcad.planar.drum import DrumBody
from beltcad.planar.track import Track


def drawing_files(part: Part, design: str, file_types: Sequence[str]) -> Iterator[tuple[str, bytes]]:
    """Each file's ending and content; nothing for a part that is no pulley, roller or drum."""
    body = part._body
    if body is None:
        return
    _provide_font()
    if isinstance(body, DrumBody):
        profile = slicing.contours(part.shape, Z, body.width / 2, CUTTING_TOLERANCE)
        sheet = drum_sheet(part, body, design, profile)
        yield "-profile.csv", _coordinates(part, body)
        if "dxf" in file_types:
            bare = new_document()
            for loop in profile:
                bare.modelspace().add_lwpolyline(
                    vertices(loop), format="xyb", close=True, dxfattribs={"layer": "OUTLINE"}
                )
            yield "-profile.dxf", _dxf(bare)
    else:
        sheet = wheel_sheet(part, body, design)
    if "dxf" in file_types:
        yield ".dxf", _dxf(sheet.document)
    if "pdf" in file_types:
        from beltcad.export.drawing.pdf import pdf_bytes

        yield ".pdf", pdf_bytes(sheet)


@cache
def _provide_font() -> None:
    """A slim server has no fonts of its own, but matplotlib brings this one."""
    import matplotlib
    from ezdxf.fonts import fonts

    if not fonts.font_manager.has_font("DejaVuSans.ttf"):
        fonts.font_manager.scan_folder(Path(matplotlib.get_data_path()) / "fonts" / "ttf")


def _coordinates(part: Part, body: DrumBody) -> bytes:
    """The outline at each degree, and at the ends of its faces."""
    rows: list[Sequence[object]] = [("polar_angle_deg", "radius_mm", "x_mm", "y_mm")]
    outline = Track(slicing.cross_section(part.shape, Z, body.width / 2)[0])
    points = [
        piece.points[0]
        for degree in range(360)
        for piece in outline.under(math.radians(degree), math.radians(degree + 1))
    ]
    for point in points:
        rows.append(
            [
                round(value, 4) + 0.0
                for value in (round(math.degrees(np.angle(point)), 4) % 360, abs(point), point.real, point.imag)
            ]
        )
    return csv_bytes(rows)


def _dxf(document: Any) -> bytes:
    stream = io.StringIO()
    document.write(stream)
    return bytes(document.encode(stream.getvalue()))
