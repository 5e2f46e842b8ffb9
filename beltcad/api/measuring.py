"""Measuring anybody's pulley or drum, from a file or a CadQuery shape."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from beltcad.analysis.measured import Measurement
from beltcad.contact import Floats
from beltcad.errors import InputError
from beltcad.kernel import kernel
from beltcad.spec.reading import name_from
from beltcad.spec.requests import Probe
from beltcad.spec.text import LINE_END, read_bytes
from beltcad.spec.validation import validate

if TYPE_CHECKING:
    import cadquery as cq

MAX_MEGABYTES = 200
_MOST_LISTED = 40


def measure_part(source: "str | os.PathLike[str] | cq.Shape | cq.Workplane", **options: Any) -> Measurement:
    """Measure a STEP or BREP file, or a shape. The options are the command's flags, with `start` and `end`
    for `--from` and `--to`."""
    return measure_solid(source, options)[0]


def measure_solid(source: Any, options: dict[str, Any], label: str = "shape") -> "tuple[Measurement, cq.Solid]":
    """The measurement, and the solid that it is of. The source may also be a file's bytes, which `label` names."""
    keys = Probe.keys()
    plain = {key: ",".join(map(str, v)) if isinstance(v, tuple | list) else v for key, v in options.items()}
    probe = validate(Probe, {keys.get(key, key): value for key, value in plain.items()})
    axis, zero, near = (_vector(probe, key) for key in ("axis", "zero", "near"))
    origin = label
    if isinstance(source, str | os.PathLike):
        origin, label, source = str(source), name_from(Path(source)), _model_file(Path(source))
    with kernel():
        from beltcad.api.describing import describe
        from beltcad.measure.files import solids_in
        from beltcad.measure.unknown import look_at

        name, solid = _pick(solids_in(source, origin) if isinstance(source, bytes) else _solids_of(source), probe.solid)
        try:
            sighting = look_at(solid, axis, zero, near)
        except InputError as error:
            raise InputError(origin if error.field == "shape" else error.field, error.problem) from None
        return describe(name or label, sighting, probe), solid


def _vector(probe: Probe, key: str) -> Floats | None:
    written = getattr(probe, key)
    if written is None:
        return None
    try:
        vector = (
            np.eye(3)["xyz".index(written.lower())] if len(written) == 1 else np.array(written.split(","), dtype=float)
        )
    except ValueError:
        vector = np.zeros(0)
    if vector.shape != (3,) or not np.abs(vector).max() < 1e9 or (key != "near" and np.linalg.norm(vector) < 1e-9):
        raise InputError(key, "must be three numbers such as 0,0,1")
    return vector if key == "near" else vector / np.linalg.norm(vector)


def _model_file(path: Path) -> bytes:
    """Checked before the kernel is loaded, so that a wrong file is refused at once."""
    content = read_bytes(path, MAX_MEGABYTES)
    if content[:2] in (b"\xff\xfe", b"\xfe\xff") or b"\0" in content[:2]:
        order = "be" if content[0] in (0, 0xFE) else "le"
        content = content.decode(f"utf-16-{order}", "replace").encode()
    content = content.removeprefix(b"\xef\xbb\xbf").lstrip()
    content = re.sub(LINE_END.encode(), b"\n", content) if b"\r" in content else content
    if b"CASCADE Topology" in content[:200]:
        return b"\n".join(line.rstrip() for line in content.split(b"\n"))  # the kernel wants its headings exact
    if b"ISO-10303-21" not in content[:4096]:
        raise InputError(str(path), "is neither STEP nor BREP; export the part as STEP")
    if b"END-ISO-10303-21" not in content[-4096:]:
        raise InputError(str(path), "is cut short: its last line is missing; export or copy it again")
    return content


def _solids_of(source: Any) -> "list[tuple[str, cq.Solid]]":
    import cadquery as cq

    shapes = (
        source.vals()
        if isinstance(source, cq.Workplane)
        else [source.toCompound() if isinstance(source, cq.Assembly) else source]
    )
    solids = [("", solid) for shape in shapes if isinstance(shape, cq.Shape) for solid in shape.Solids()]
    if not solids:
        raise InputError("source", "holds no solid; give a path or a CadQuery shape with one")
    return solids


def _pick(solids: "list[tuple[str, cq.Solid]]", wanted: str | None) -> "tuple[str, cq.Solid]":
    if wanted is None and len(solids) == 1:
        return solids[0]
    for place, (name, solid) in enumerate(solids, 1):
        if wanted == str(place) or (wanted == name and not name.isdigit()):
            return name, solid
    lines = [
        f"{'is needed' if wanted is None else 'matches nothing'}; choose one of {len(solids)} solids by number or name:"
    ]
    for place, (name, solid) in enumerate(solids[:_MOST_LISTED], 1):
        box = solid.BoundingBox()
        centre = ", ".join(f"{round(value, 1) + 0:g}" for value in box.center.toTuple())
        lines.append(
            f"  {place}: {name or 'unnamed'}, {box.xlen:.1f} × {box.ylen:.1f} × {box.zlen:.1f} mm at ({centre})"
        )
    raise InputError("solid", "\n".join(lines))
