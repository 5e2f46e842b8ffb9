"""The parts list."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, fields

from beltcad.export.csv_text import csv_bytes
from beltcad.geometry.part import Part


@dataclass(frozen=True)
class Item:
    item: int
    name: str
    quantity: int
    supply: str
    material: str
    designation: str
    mass_kg: float
    """Of one."""


def parts_list(parts: Sequence[Part]) -> list[Item]:
    return [_item(number, group) for number, group in enumerate(item_groups(parts), 1)]


def item_groups(parts: Sequence[Part]) -> list[list[Part]]:
    """Made parts one by one, then bought ones with the same designation together."""
    groups: dict[tuple[bool, str], list[Part]] = {}
    for part in sorted(parts, key=lambda part: not part.made):
        groups.setdefault((part.made, part.name if part.made else part.designation), []).append(part)
    return list(groups.values())


def _item(number: int, alike: Sequence[Part]) -> Item:
    first = alike[0]
    return Item(
        item=number,
        name=", ".join(part.name for part in alike),
        quantity=len(alike),
        supply="made" if first.made else "bought",
        material=first.material,
        designation=first.designation,
        mass_kg=float(f"{first.mass:.4g}"),
    )


def bom_bytes(parts: Sequence[Part]) -> bytes:
    return csv_bytes([[column.name for column in fields(Item)], *map(astuple, parts_list(parts))])
