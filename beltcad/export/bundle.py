"""Every file of one build, in memory."""

import json
from collections.abc import Callable, Iterator, Sequence

from beltcad.analysis.results import Result
from beltcad.export.names import file_stem, file_stems
from beltcad.export.report.page import report_bytes
from beltcad.export.step import step_bytes
from beltcad.export.tables import bom_bytes
from beltcad.geometry.part import Part
from beltcad.spec.requests import Outputs

Progress = Callable[[str], None]


def bundle(
    result: Result, parts: Sequence[Part], outputs: Outputs, progress: Progress | None = None
) -> dict[str, bytes]:
    """By path within the output folder. `progress` is told of each file as it is done."""
    files = {}
    for path, content in _files(result, parts, outputs):
        files[path] = content
        if progress:
            progress(path)
    return files


def _files(result: Result, parts: Sequence[Part], outputs: Outputs) -> Iterator[tuple[str, bytes]]:
    whole, assembled = file_stem(result.name), len(parts) > 1
    solid = [part for part in parts if part.shape.Solids()]
    stems = [f"parts/{stem}" for stem in file_stems(part.name for part in solid)] if assembled else [whole]
    yield f"{whole}.step", step_bytes(result.name, parts)
    if assembled:
        yield from ((f"{stem}.step", step_bytes(part.name, [part])) for stem, part in zip(stems, solid, strict=True))
        yield "bom.csv", bom_bytes(parts)
    yield "result.json", json.dumps(result.to_dict(), indent=2, ensure_ascii=False).encode() + b"\n"
    yield "report.html", report_bytes(result, parts)

    if file_types := sorted(outputs.chosen & {"stl", "3mf", "glb"}):
        from beltcad.export.meshes import for_printing, mesh_bytes, mesh_of

        meshes = [
            (part, mesh_of(for_printing(part, outputs.bore_allowance, outputs.groove_allowance))) for part in solid
        ]
        for file_type in file_types:
            if assembled:
                yield f"{whole}.{file_type}", mesh_bytes(file_type, meshes)
            yield from (
                (f"{stem}.{file_type}", mesh_bytes(file_type, [mesh])) for stem, mesh in zip(stems, meshes, strict=True)
            )

    if file_types := sorted(outputs.chosen & {"dxf", "pdf"}):
        from beltcad.export.drawing.files import drawing_files

        for stem, part in zip(stems, solid, strict=True):
            yield from ((stem + ending, content) for ending, content in drawing_files(part, result.name, file_types))
