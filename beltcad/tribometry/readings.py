"""Reading a tribometer's CSV: wrap, F0 and F1."""

from dataclasses import dataclass
from pathlib import Path

from beltcad.errors import InputError
from beltcad.spec.columns import Heading, Row, read_columns
from beltcad.spec.fields import MAX_ANGLE

_LEAST_WRAP_DEG = 0.1
"""Assumed: friction is ln(F1/F2) / α, which means nothing over less."""
_LEAST_PRETENSION, _MAX_PRETENSION = 1e-6, 1e7
"""In N; wide of any real rig."""
_HEADINGS = (
    Heading("wrap", "°", r"wrap(?:[ _-]*angle)?|alpha|angle|α|угол(?: обхвата)?|кут"),
    Heading("F0", "N", r"f[ _]?0|pretension"),
    Heading("F1", "N", r"f[ _]?1|tight(?:[ _-]*tension)?"),
)


@dataclass(frozen=True)
class Reading:
    """The belt is tensioned to F0, the guide is turned until it slips, and F1 is read."""

    wrap_deg: float
    pretension: float
    tight_tension: float

    @property
    def slack_tension(self) -> float:
        """F2 = 2 F0 − F1."""
        return 2 * self.pretension - self.tight_tension

    @property
    def tangential_force(self) -> float:
        """Ft = F1 − F2 = 2 (F1 − F0)."""
        return self.tight_tension - self.slack_tension

    @property
    def traction_coefficient(self) -> float:
        """ψ = Ft / (2 F0) = F1/F0 − 1."""
        return self.tight_tension / self.pretension - 1


def read_readings(path: Path, encoding: str | None = None) -> list[Reading]:
    return list(map(_reading, read_columns(path, [_HEADINGS], encoding)[1]))


def _reading(row: Row) -> Reading:
    where, (wrap, pretension, tight) = f"line {row.line}", row.values
    if not _LEAST_WRAP_DEG <= wrap <= MAX_ANGLE:
        raise InputError(f"{where}, wrap", f"{wrap:g} is out of range; give {_LEAST_WRAP_DEG:g} to {MAX_ANGLE:g}°")
    if not _LEAST_PRETENSION <= pretension <= _MAX_PRETENSION:
        raise InputError(f"{where}, F0", f"{pretension:g} is out of range; give a tension above zero, in N")
    if not pretension < tight < 2 * pretension:
        limits = f"above F0 = {pretension:g} and below twice that, where the slack span has no tension left"
        raise InputError(f"{where}, F1", f"{tight:g} must lie {limits}; check the reading")
    return Reading(wrap, pretension, tight)
