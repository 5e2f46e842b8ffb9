"""A drawing as files."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from beltcad.export.csv_text import csv_bytes
from beltcad.export.drawing.sheet import Sheet
from beltcad.planar.meridian import Segment

CUTTING_TOLERANCE = 0.001
"""How far, in mm, the arcs of an outline for cutting may stray from the true curve."""


@dataclass(frozen=True)
class Drawing:
    """One sheet, with the data that a cutter may need beside it."""

    part_name: str | None
    """None for the general arrangement."""
    sheet: Sheet
    coordinates: Sequence[Sequence[object]] = ()
    """The outline as a table, with its heading."""
    outlines: Mapping[str, Sequence[Sequence[Segment]]] = field(default_factory=dict)
    """The bare loops to cut: of each plate of a weldment by its name, or of the part itself under no name."""

    def files(self, file_types: Sequence[str]) -> Iterator[tuple[str, bytes]]:
        """Each file's ending and content."""
        if self.coordinates:
            yield "-profile.csv", csv_bytes(self.coordinates)
        if "dxf" in file_types:
            from beltcad.export.drawing.dxf import outline_bytes, sheet_bytes

            for plate, loops in self.outlines.items():
                yield f"-{plate}-profile.dxf" if plate else "-profile.dxf", outline_bytes(loops)
            yield ".dxf", sheet_bytes(self.sheet)
        if "pdf" in file_types:
            from beltcad.export.drawing.pdf import pdf_bytes

            yield ".pdf", pdf_bytes(self.sheet)
