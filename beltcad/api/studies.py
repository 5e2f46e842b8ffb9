"""Studies that need no solids: the search for a drive, and tribometer readings."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from beltcad.spec.reading import name_from
from beltcad.spec.readings import read_readings
from beltcad.spec.requests import Duty, Rig
from beltcad.spec.validation import validate

if TYPE_CHECKING:
    from beltcad.analysis.search.result import SearchResult
    from beltcad.analysis.tribometer import TribometerResult


def design(power: float | str, speed: float | str, ratio: float, **limits: Any) -> "SearchResult":
    """Rank two-pulley drives for a duty. The limits are the command's flags, such as `centre=600`."""
    return search_for({"power": power, "speed": speed, "ratio": ratio, **limits})


def search_for(duty: dict[str, Any]) -> "SearchResult":
    from beltcad.analysis.search.ranking import search

    return search(validate(Duty, duty))


def tribometer(path: str | os.PathLike[str], *, encoding: str | None = None, **rig: Any) -> "TribometerResult":
    """Fit a friction coefficient to a CSV of wrap, F0 and F1. The keywords are the command's flags."""
    from beltcad.analysis.tribometer import reduce

    return reduce(name_from(Path(path)), read_readings(Path(path), encoding), validate(Rig, rig))
