"""The colours of a design's faces. Each part starts in beltcad's colour, and keeps what the user gives it."""

from __future__ import annotations

from collections import Counter
from contextlib import contextmanager
from typing import Any, Iterator

from freecad.beltcad.proxies import in_body, part_shapes


def _face_counts(obj: Any) -> list[int]:
    return [len(shape.Faces) for shape in part_shapes(obj)]


@contextmanager
def kept(obj: Any) -> Iterator[None]:
    """Round a change of the shape, after which FreeCAD would lay the old colours on the wrong faces."""
    view = obj.ViewObject
    if view is None or in_body(obj):
        yield
        return
    faces, counts = list(view.DiffuseColor), _face_counts(obj)
    before = {}
    if len(faces) == sum(counts):
        for key, count in zip(obj.PartKeys, counts):
            before[key], faces = faces[:count], faces[count:]
    yield
    if counts and not before:  # the user gave it one colour all over
        return
    painted = []
    for key, count, usual in zip(obj.PartKeys, _face_counts(obj), obj.PartColours):
        old = before.get(key) or [(*usual[:3], _alpha(before, view))]
        painted += old if len(old) == count else [Counter(old).most_common(1)[0][0]] * count
    view.DiffuseColor = painted


def _alpha(before: dict[str, list[Any]], view: Any) -> float:
    """As the other faces have it: FreeCAD's versions differ on whether it is opacity or transparency."""
    return float(next((faces[0] for faces in before.values() if faces), view.DiffuseColor[0])[3])
