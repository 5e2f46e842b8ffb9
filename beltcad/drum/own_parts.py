"""Reading the points of a profile that a design gives as a file: a CSV, or an outline in a DXF."""

import cmath
import math
from pathlib import Path

import numpy as np

from beltcad.drum.spec import DrumDesign
from beltcad.errors import InputError
from beltcad.planar.track import Points
from beltcad.spec.columns import Heading, read_columns
from beltcad.spec.fields import MAX_SIZE

_CARTESIAN = (Heading("x", "mm", "x"), Heading("y", "mm", "y"))
_POLAR = (Heading("angle", "°", "(?:polar[ _-]*)?angle|phi|theta|φ|θ"), Heading("radius", "mm", "radius|r"))


def read(design: DrumDesign) -> DrumDesign:
    """The design, with the file's points beside its name."""
    path = design._path_of(design.profile.file or "")
    try:
        points = _points_in(path, design._encoding)
    except InputError as error:
        where = path.name if error.field == str(path) else f"{path.name}, {error.field}:"
        raise InputError("profile.file", f"{where} {error.problem}") from None
    with_points = design.model_copy()
    with_points._file_points = tuple(points.tolist())
    return with_points


def _points_in(path: Path, encoding: str | None) -> Points:
    if path.suffix.lower() == ".dxf":
        from beltcad.drum.dxf_outline import outline_in

        points = outline_in(path)
    else:
        headings, rows = read_columns(path, (_CARTESIAN, _POLAR), encoding, bare=True)
        pairs = (row.values for row in rows)
        points = np.array([cmath.rect(b, math.radians(a)) if headings is _POLAR else complex(a, b) for a, b in pairs])
    if (farthest := np.abs(points).max()) > MAX_SIZE:
        raise InputError(str(path), f"reaches {farthest:.4g} mm from the axis, beyond {MAX_SIZE:g} mm; check its unit")
    return points
