"""STEP in millimetres, with the same bytes for the same design, read back before it is trusted."""

import io
import itertools
import math
import re
from collections.abc import Sequence

import cadquery as cq
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from beltcad.errors import InputError, KernelError
from beltcad.export.stamp import timestamp
from beltcad.geometry.part import Colour, Part
from beltcad.measure.bulk import volume
from beltcad.measure.files import millimetre_document, step_solids
from beltcad.version import __version__

_SAME_VOLUME = 1e-6


def step_text(text: str) -> str:
    """A string as ISO 10303-21 wants it: plain ASCII, with all else in hexadecimal."""

    def escaped(run: re.Match[str]) -> str:
        wide = ord(run[0][0]) > 0xFFFF
        return f"\\X{4 if wide else 2}\\{run[0].encode('utf-32-be' if wide else 'utf-16-be').hex().upper()}\\X0\\"

    return re.sub(r"[\U00010000-\U0010ffff]+|(?:[^ -~\U00010000-\U0010ffff]|\\)+", escaped, text.replace("'", "''"))


def step_bytes(name: str, parts: Sequence[Part]) -> bytes:
    """One part at its own origin, or several as an assembly."""
    text = _kernel_text(parts)
    # The kernel garbles names outside ASCII, numbers things by process, and writes colours in no fixed order.
    body = re.sub(r"Open CASCADE STEP translator [\d. ]*", "", text[text.index("\nDATA;") : text.rindex("ENDSEC;")])
    usage = itertools.count(1)
    body = re.sub(r"(NEXT_ASSEMBLY_USAGE_OCCURRENCE\()'\d+'", lambda found: f"{found[1]}'{next(usage)}'", body)
    body += _styles(body, [part.colour for part in parts if part.shape.Solids()])
    names = [name, *(part.name for part in parts)]
    body = re.sub(r"'@(\d+)@'", lambda found: f"'{step_text(names[int(found[1])])}'", body)
    header = (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('beltcad model'),'2;1');\n"
        f"FILE_NAME('{step_text(name)}','{timestamp():%Y-%m-%dT%H:%M:%S}',(''),(''),"
        f"'Open CASCADE','beltcad {__version__}','');\n"
        f"{text[text.index('FILE_SCHEMA') : text.index('ENDSEC;')]}ENDSEC;"
    )
    content = f"{header}{body}ENDSEC;\nEND-ISO-10303-21;\n".encode("ascii")
    _verify(content, name, parts)
    return content


def _kernel_text(parts: Sequence[Part]) -> str:
    """With @n@ for each name: 0 for the assembly, then the parts."""
    document = millimetre_document()
    tool = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    labels, used = [], set()
    root = tool.NewShape() if len(parts) > 1 else None
    for place, part in enumerate(parts, 1):
        shape = part.shape.copy() if id(part.shape) in used else part.shape  # twins keep their own names
        used.add(id(part.shape))
        labels.append((tool.AddShape(shape.wrapped, False), place))
        if root is not None:
            labels.append((tool.AddComponent(root, labels[-1][0], part.location.wrapped), place))
    for label, place in [*labels, *([(root, 0)] if root is not None else [])]:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(f"@{place}@"))
    tool.UpdateAssemblies()
    writer = STEPCAFControl_Writer()
    settings = {"write.step.unit": "MM", "write.step.schema": "AP214IS", "write.surfacecurve.mode": "On"}
    before = {key: Interface_Static.CVal_s(key) for key in settings}  # process-wide, and the caller's to keep
    stream = io.BytesIO()
    try:
        for key, value in settings.items():
            Interface_Static.SetCVal_s(key, value)
        done = writer.Transfer(document) and writer.WriteStream(stream) == IFSelect_ReturnStatus.IFSelect_RetDone
    finally:
        for key, value in before.items():
            Interface_Static.SetCVal_s(key, value)
    if not done:
        raise KernelError("the kernel could not write STEP; please report this design")
    return re.sub(
        r"\r?\n {2,}(?=\S)", "", stream.getvalue().decode("ascii")
    )  # a line for each entity, wherever it broke


def _styles(body: str, colours: list[Colour]) -> str:
    """A surface colour for each solid, in the order in which they stand in the file."""
    solids = re.findall(r"^#(\d+) = MANIFOLD_SOLID_BREP", body, re.MULTILINE)
    if len(solids) != len(colours):
        raise KernelError("the kernel left a solid out of the STEP file; please report this design")
    at = int(body[body.rindex("\n#") + 2 :].partition(" ")[0])
    lines = []
    for solid, colour in zip(solids, colours, strict=True):
        owner = re.search(rf"ADVANCED_BREP_SHAPE_REPRESENTATION\('',\([#\d,]*#{solid}\),(#\d+)\)", body)
        entities = (
            f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#{at + 2}),{owner[1] if owner else '$'})",
            f"STYLED_ITEM('color',(#{at + 3}),#{solid})",
            f"PRESENTATION_STYLE_ASSIGNMENT((#{at + 4}))",
            f"SURFACE_STYLE_USAGE(.BOTH.,#{at + 5})",
            f"SURFACE_SIDE_STYLE('',(#{at + 6}))",
            f"SURFACE_STYLE_FILL_AREA(#{at + 7})",
            f"FILL_AREA_STYLE('',(#{at + 8}))",
            f"FILL_AREA_STYLE_COLOUR('',#{at + 9})",
            f"COLOUR_RGB('',{colour[0]:.2f},{colour[1]:.2f},{colour[2]:.2f})",
        )
        lines += [f"#{at + step} = {entity};\n" for step, entity in enumerate(entities, 1)]
        at += len(entities)
    return "".join(lines)


def _verify(content: bytes, name: str, parts: Sequence[Part]) -> None:
    written = [part for part in parts if part.shape.Solids()]
    try:
        found: list[cq.Solid] = [solid for _, solid in step_solids(content, name)]
    except InputError:
        found = []
    if len(found) != len(written):
        raise KernelError(f'the STEP file of "{name}" does not read back whole; please report this design')
    for part, solid in zip(written, found, strict=True):
        if not solid.isValid() or not math.isclose(volume(solid), part.volume, rel_tol=_SAME_VOLUME):
            raise KernelError(
                f'"{part.name}" does not read back from STEP as the same solid; please report this design'
            )
