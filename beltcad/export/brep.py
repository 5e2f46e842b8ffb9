"""A shape as BREP text, for FreeCAD."""

import io

import cadquery as cq
from OCP.BRepTools import BRepTools
from OCP.TopTools import TopTools_FormatVersion


def brep_text(shape: cq.Shape) -> str:
    """In the oldest format, since FreeCAD's kernel may be older than ours."""
    stream = io.BytesIO()
    BRepTools.Write_s(shape.wrapped, stream, False, False, TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1)
    return stream.getvalue().decode()
