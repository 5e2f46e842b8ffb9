"""What every result has: checks, a verdict, and a plain-data form."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, is_dataclass
from typing import Any, ClassVar, Literal

from beltcad.errors import KernelError
from beltcad.spec.tree import Input
from beltcad.version import FORMAT

Status = Literal["pass", "warn", "fail"]
Source = Literal["brep", "analytic"]
ASSUMED = "assumed: no source was found"
ROUNDING = 1e-7
"""A figure sized to meet a limit exactly may miss it by this share when it is measured back."""


@dataclass(frozen=True)
class Check:
    """`formula` holds the rule with this design's numbers in it; `source` says where the limit comes from."""

    id: str
    model: str
    status: Status
    value: float | None
    limit: float | None
    message: str
    unit: str = ""
    formula: str = ""
    source: str = ""


def at_most(value: float, limit: float, fail_beyond: float = 1.0) -> Status:
    """Above the limit it warns, and above `fail_beyond` times the limit it fails: assumed limits get some room."""
    share = value / limit / (1 + ROUNDING)
    return "pass" if share <= 1 else "warn" if share <= fail_beyond else "fail"


def limit_check(
    id: str,
    what: str,
    value: float,
    limit: float,
    unit: str,
    mend: str,
    *,
    model: str,
    formula: str,
    source: str,
    fail_beyond: float = 1.0,
) -> Check:
    """The check that a figure stays at or under a limit."""
    status = at_most(value, limit, fail_beyond)
    verb = "is within" if status == "pass" else "exceeds"
    verb += " the assumed" if source.startswith("assumed") else ""
    message = f"{what} of {figure(value)} {unit} {verb} {figure(limit)} {unit}"
    return Check(
        id, model, status, value, limit, message + ("" if status == "pass" else f"; {mend}"), unit, formula, source
    )


def figure(value: float) -> str:
    """Four significant digits, in exponent form only when very large or small."""
    return f"{value:.0f}" if 1000 <= abs(value) < 1e9 else f"{value:.4g}"


@dataclass(frozen=True, kw_only=True)
class Result:
    format: int = FORMAT
    kind: str
    name: str
    geometry_source: Source
    verdict: str
    """One sentence for a person."""
    checks: Sequence[Check]
    inputs: Sequence[Input] = ()

    _headline: ClassVar[tuple[str, ...]] = ()
    """The keys that a summary shows."""
    _tables: ClassVar[dict[str, tuple[str, ...]]] = {}
    """The lists that it shows, with their columns."""
    _side_by_side: ClassVar[tuple[str, ...]] = ()
    """Keys of like records that it compares."""

    @property
    def ok(self) -> bool:
        """No check fails. There may be warnings."""
        return all(check.status != "fail" for check in self.checks)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints and `result.json` holds."""
        tree: dict[str, Any] = plain(self)
        first = {key: tree.pop(key) for key in ("format", "kind", "name")} | {"ok": self.ok}
        last = {key: tree.pop(key) for key in ("checks", "inputs")}
        return first | tree | last


def plain(value: Any) -> Any:
    """Plain data, with floats cut to twelve digits so that the last bits of the kernel's noise do not show."""
    if isinstance(value, float):
        if not math.isfinite(value):
            raise KernelError("a result came out infinite; please report this design")
        return float(f"{value:.12g}") + 0.0
    if is_dataclass(value):
        return {item.name: plain(getattr(value, item.name)) for item in fields(value)}
    if isinstance(value, dict):
        return {key: plain(member) for key, member in value.items()}
    return [plain(member) for member in value] if isinstance(value, list | tuple) else value


def verdict_with(checks: Sequence[Check], statement: str, *stated: str) -> str:
    """The statement, followed by any failing checks that it does not speak of."""
    failing = [check.id for check in checks if check.status == "fail" and check.id not in stated]
    return f"{statement} Fails: {', '.join(dict.fromkeys(failing))}." if failing else statement
