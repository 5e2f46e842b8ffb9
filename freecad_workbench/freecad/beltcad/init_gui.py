"""Registers the workbench. FreeCAD imports this module when its GUI starts."""

from __future__ import annotations

import FreeCAD
import FreeCADGui
from freecad.beltcad.qt import repaint
from freecad.beltcad.views import icon
from freecad.beltcad.worker import WORKER, BeltcadError


class BeltcadWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "beltcad"
    ToolTip = "Pulleys, drums, belt drives and friction drives"
    Icon = icon("belt-drive")

    def Initialize(self) -> None:
        from freecad.beltcad.commands import register

        names = register()
        self.appendToolbar("beltcad", names)
        self.appendMenu("beltcad", names)

    def Activated(self) -> None:
        try:
            WORKER.start()
        except BeltcadError as error:
            FreeCAD.Console.PrintWarning(f"{error}.\n")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


WORKER.while_waiting = repaint
FreeCADGui.addWorkbench(BeltcadWorkbench())
