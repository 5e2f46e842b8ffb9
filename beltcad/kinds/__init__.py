"""The kinds of design. Each is a module that fills in `Kind`; a new one needs its name here and a starter file."""

import importlib
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from beltcad.errors import InputError
from beltcad.spec.fields import Rule, plain_key

if TYPE_CHECKING:
    from beltcad.analysis.results import Result, Source
    from beltcad.geometry.part import Part
    from beltcad.spec.common import Design

KINDS = ("pulley", "belt-drive", "drum", "roller-drive")


class Plan(Protocol):
    """A design with every size settled."""

    @property
    def design(self) -> "Design": ...

    def survey(self) -> Any:
        """In closed form."""


class Kind(Protocol):
    """`solids` and `measure` import the CAD kernel when they are called, so that `check` never loads it."""

    MODEL: "type[Design]"

    def plan(self, design: Any) -> Plan: ...

    def solids(self, plan: Any) -> "list[Part]": ...

    def measure(self, plan: Any, parts: "Sequence[Part]") -> Any:
        """The same survey as the plan's, from the solids."""

    def assess(self, plan: Any, survey: Any, source: "Source") -> "Result": ...


def kind_name(written: object) -> str:
    try:
        return str(Rule("choice", choices=KINDS).read(written))
    except ValueError as error:
        raise InputError("kind", str(error)) from None


def kind_in(tree: dict[str, Any]) -> tuple[str, str]:
    """The key that holds a design's kind, as it is written there, and the kind."""
    for key, value in tree.items():
        if plain_key(key) == "kind":
            return key, kind_name(value)
    raise InputError("kind", f'is missing; start the file with kind = "{KINDS[0]}", or {", ".join(KINDS[1:])}')


def kind(name: str) -> Kind:
    return importlib.import_module(f"{__name__}.{kind_name(name).replace('-', '_')}")


def starter(name: str) -> str:
    """A commented design file that builds as it stands."""
    return (Path(__file__).parent / "starters" / f"{kind_name(name)}.toml").read_text(encoding="utf-8")
