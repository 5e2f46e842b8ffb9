"""Holding the survey measured on the solids against the one in closed form."""

import math
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from typing import Any

from beltcad.contact import Contact

_TOLERANCE = 1e-6


def disagreements(expected: Any, measured: Any, where: str = "", tolerance: float = _TOLERANCE) -> Iterator[str]:
    """Name each figure in which two surveys differ. A field may declare its own tolerance, or None."""
    if isinstance(expected, Contact):
        for name, allowed in (("turning", tolerance), ("arc_length", tolerance), ("min_radius", 1e-4)):
            yield from disagreements(getattr(expected, name), getattr(measured, name), f"{where}.{name}", allowed)
    elif is_dataclass(expected):
        for item in fields(expected):
            pair = getattr(expected, item.name), getattr(measured, item.name)
            if (own := item.metadata.get("tolerance", tolerance)) is not None:
                yield from disagreements(*pair, f"{where}.{item.name}", own)
    elif isinstance(expected, tuple):
        for index, pair in enumerate(zip(expected, measured, strict=True), 1):
            yield from disagreements(*pair, f"{where}[{index}]", tolerance)
    elif expected != measured:
        gap = math.inf if expected is None or measured is None else abs(expected - measured)
        if not gap <= tolerance * max(1.0, abs(expected or 0)):
            yield f"{where.lstrip('.')} is {measured} on the solid but {expected} in closed form"
