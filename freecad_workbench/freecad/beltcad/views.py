"""How the objects look in the tree and the 3D view. This module loads without the GUI too."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD
from freecad.beltcad import outputs
from freecad.beltcad.proxies import Stateless, in_body, pieces


def icon(name: str) -> str:
    return str(Path(__file__).with_name("icons") / f"{name}.svg")


class _View(Stateless):
    _object: Any = None

    def __init__(self, view: Any) -> None:
        view.Proxy = self
        view.Deviation, view.AngularDeflection, view.LineWidth = 0.05, 10, 1

    def attach(self, view: Any) -> None:
        self._object = view.Object

    def doubleClicked(self, view: Any) -> bool:
        FreeCAD.Gui.Selection.clearSelection()
        FreeCAD.Gui.Selection.addSelection(view.Object)
        FreeCAD.Gui.runCommand("Beltcad_Edit")
        return True


class DesignView(_View):
    """Its icon is its verdict."""

    def getIcon(self) -> str:
        return icon(outputs.status(self._object))

    def claimChildren(self) -> list[Any]:
        return pieces(self._object) if self._object else []

    def updateData(self, obj: Any, name: str) -> None:
        if name == "Verdict":
            obj.ViewObject.signalChangeIcon()

    def onDelete(self, view: Any, elements: object) -> bool:
        design = view.Object
        for piece in pieces(design):
            piece.Document.removeObject(piece.Name)
        if in_body(design) and design.getParentGeoFeatureGroup():
            design.getParentGeoFeatureGroup().removeObject(design)  # which mends the Body's chain of features
        return True


class PieceView(_View):
    """A part starts in its design's colour for it."""
