"""Belt and friction drives: solids, a slip verdict measured on them, and files for the shop.

The names below, `beltcad.parts` and `beltcad.friction` are the public interface; all else may change.
Each name is imported on first use, so that a quick check does not pay for the CAD kernel.
"""

import importlib
from typing import TYPE_CHECKING, Any

from beltcad.errors import InputError, KernelError
from beltcad.version import __version__

if TYPE_CHECKING:
    from beltcad import friction, parts
    from beltcad.analysis.drive.result import BeltDriveResult
    from beltcad.analysis.drum.assess import DrumResult
    from beltcad.analysis.measured import Measurement
    from beltcad.analysis.pulley import PulleyResult
    from beltcad.analysis.results import Check, Result
    from beltcad.analysis.roller.result import RollerDriveResult
    from beltcad.analysis.search.result import SearchResult
    from beltcad.analysis.tribometer import TribometerResult
    from beltcad.api.building import Build, build
    from beltcad.api.designs import check, load, parse
    from beltcad.api.measuring import measure_part
    from beltcad.api.studies import design, tribometer
    from beltcad.spec.common import Design

__all__ = [
    "BeltDriveResult",
    "Build",
    "Check",
    "Design",
    "DrumResult",
    "InputError",
    "KernelError",
    "Measurement",
    "PulleyResult",
    "Result",
    "RollerDriveResult",
    "SearchResult",
    "TribometerResult",
    "__version__",
    "build",
    "check",
    "design",
    "friction",
    "load",
    "measure_part",
    "parse",
    "parts",
    "tribometer",
]

_HOMES = {
    "analysis.drive.result": ("BeltDriveResult",),
    "analysis.drum.assess": ("DrumResult",),
    "analysis.measured": ("Measurement",),
    "analysis.pulley": ("PulleyResult",),
    "analysis.results": ("Check", "Result"),
    "analysis.roller.result": ("RollerDriveResult",),
    "analysis.search.result": ("SearchResult",),
    "analysis.tribometer": ("TribometerResult",),
    "api.building": ("Build", "build"),
    "api.designs": ("check", "load", "parse"),
    "api.measuring": ("measure_part",),
    "api.studies": ("design", "tribometer"),
    "spec.common": ("Design",),
}


def __getattr__(name: str) -> Any:
    if name in ("friction", "parts"):
        return importlib.import_module(f"{__name__}.{name}")
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
