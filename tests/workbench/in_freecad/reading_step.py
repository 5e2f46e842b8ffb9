"""The solids that FreeCAD's own kernel finds in STEP files."""

import FreeCAD
import Part


def volume(solid):
    """FreeCAD integrates a face by a fixed rule, too coarse for a long extruded spline unless that is cut up."""
    if not any(isinstance(face.Surface, Part.SurfaceOfExtrusion) for face in solid.Faces):
        return solid.Volume
    size = 2 * solid.BoundBox.DiagonalLength
    corners = (solid.BoundBox.Center - FreeCAD.Vector(x, y, size / 2) for x in (0, size) for y in (0, size))
    return sum(solid.common(Part.makeBox(size, size, size, corner)).Volume for corner in corners)


def main(paths):
    return {path: [(solid.isValid(), volume(solid)) for solid in Part.read(path).Solids] for path in paths}
