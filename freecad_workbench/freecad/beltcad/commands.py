"""The workbench's commands."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import FreeCADGui
import Part
from freecad.beltcad import inputs, objects, panels
from freecad.beltcad.features import is_design
from freecad.beltcad.qt import QtCore, QtGui, QtWidgets, transaction, warm_up
from freecad.beltcad.views import icon
from freecad.beltcad.worker import WORKER, BeltcadError

_DESIGN_FILES = "Design files (*.toml *.json)"


class Command:
    def __init__(
        self,
        title: str,
        tip: str,
        picture: str,
        action: Callable[[], None],
        usable: Callable[[], object] = lambda: True,
    ) -> None:
        self._resources = {"MenuText": title, "ToolTip": tip, "Pixmap": icon(picture)}
        self._action, self._usable = action, usable

    def GetResources(self) -> dict[str, str]:
        return self._resources

    def IsActive(self) -> bool:
        return not WORKER.busy and bool(self._usable())

    def Activated(self) -> None:
        try:
            warm_up()
            self._action()
        except BeltcadError as error:
            box = QtWidgets.QMessageBox(
                QtWidgets.QMessageBox.Warning, "beltcad", str(error), parent=FreeCADGui.getMainWindow()
            )
            box.setTextFormat(QtCore.Qt.PlainText)
            box.open()


def _design() -> Any:
    """The selected design, or that of the selected part."""
    chosen = (getattr(obj, "Source", obj) for obj in FreeCADGui.Selection.getSelection())
    return next(filter(is_design, chosen), None)


def _drive() -> Any:
    return _design() if hasattr(_design(), "Pulleys") else None


def _picked_pulley() -> int | None:
    """The number of the pulley whose part, or one of whose faces, is selected."""
    drive, picked = _drive(), FreeCADGui.Selection.getSelectionEx()[0]
    if hasattr(picked.Object, "PartName"):
        place = drive.PartNames.index(picked.Object.PartName)
    elif picked.SubElementNames:
        place = _solid_with(drive.Shape, drive.Shape.getElement(picked.SubElementNames[0]))
    else:
        return None
    return drive.Pulleys[place] if place < len(drive.Pulleys) else None


def _solid_with(shape: Any, element: Any) -> int:
    for place, solid in enumerate(shape.Solids):
        if any(element.isSame(own) for own in (*solid.Faces, *solid.Edges, *solid.Vertexes)):
            return place
    raise BeltcadError("The selection belongs to no solid; select a face or an edge of one")


def _show(title: str, make: Callable[[], Any]) -> None:
    with transaction(title):
        obj = make()
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(obj)
    FreeCADGui.SendMsgToActiveView("ViewFit")


def _new(kind: str) -> None:
    _show(f"New {kind}", partial(objects.create, kind))


def _open() -> None:
    path = QtWidgets.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), "Open a design file", "", _DESIGN_FILES)[0]
    if path:
        _show("Open design file", partial(objects.open_design, path))


def _save(form: str, title: str, suffix: str, pattern: str) -> None:
    design = inputs.design_of(_design())
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, "", pattern)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(
        f"{''.join(letter if letter.isalnum() or letter in ' -' else '_' for letter in design['name'])}.{suffix}"
    )
    if (getattr(dialog, "exec", None) or dialog.exec_)():
        path = dialog.selectedFiles()[0]
        WORKER.call("save", design=design, path=path, form=form)
        FreeCADGui.getMainWindow().statusBar().showMessage(f"Wrote {path}", 10_000)
        if form == "report":
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))


def _add_pulley() -> None:
    with transaction("Add pulley"):
        objects.add_pulley(_drive(), _picked_pulley())


def _remove_pulley() -> None:
    drive, number = _drive(), _picked_pulley()
    if number is None:
        raise BeltcadError("Select the pulley to remove: one of its faces, or its part under the drive")
    FreeCADGui.Selection.clearSelection()
    with transaction("Remove pulley"):
        objects.remove_pulley(drive, number)


def _duty() -> None:
    FreeCADGui.Control.showDialog(panels.DutyPanel(WORKER.description()))


def _measure() -> None:
    picked = FreeCADGui.Selection.getSelectionEx()[0]
    if not picked.SubElementNames:
        raise BeltcadError("Select the face or an edge that the belt or tape runs on")
    shape = Part.getShape(picked.Object)
    element = shape.getElement(picked.SubElementNames[0].rpartition(".")[2])
    near = element.Point if element.ShapeType == "Vertex" else element.CenterOfMass
    panel = panels.MeasurePanel(
        WORKER.description(), picked.Object.Label, shape.Solids[_solid_with(shape, element)], near
    )
    FreeCADGui.Control.showDialog(panel)


def _no_panel() -> bool:
    return not FreeCADGui.Control.activeDialog()


def _measurable() -> bool:
    return _no_panel() and bool(FreeCADGui.Selection.getSelection())


COMMANDS = {
    "Pulley": Command("Pulley", "A V, poly-V, round-belt or flat pulley", "pulley", partial(_new, "pulley")),
    "Drum": Command("Drum", "An elliptic, spiral or free-form drum for a tape", "drum", partial(_new, "drum")),
    "BeltDrive": Command("Belt drive", "Pulleys with their belts", "belt-drive", partial(_new, "belt-drive")),
    "RollerDrive": Command(
        "Three-roller drive", "A friction drive with a lever", "roller-drive", partial(_new, "roller-drive")
    ),
    "Duty": Command("Design from duty…", "Rank belt drives for a power, speed and ratio", "duty", _duty, _no_panel),
    "AddPulley": Command(
        "Add pulley", "Add an idler after the selected pulley of a drive", "add-pulley", _add_pulley, _drive
    ),
    "RemovePulley": Command(
        "Remove pulley", "Take the selected pulley out of its drive", "remove-pulley", _remove_pulley, _drive
    ),
    "Measure": Command(
        "Measure traction…", "Measure the selected face or edge of any solid", "measure", _measure, _measurable
    ),
    "Open": Command("Open design file…", "Add the design in a TOML or JSON file", "open", _open),
    "Save": Command(
        "Save design file…",
        "Write the selected design as a file",
        "save",
        partial(_save, "design", "Save the design", "toml", _DESIGN_FILES),
        _design,
    ),
    "Report": Command(
        "Report…",
        "Write and show the selected design's report",
        "report",
        partial(_save, "report", "Save the report", "html", "Reports (*.html)"),
        _design,
    ),
    "ExportStep": Command(
        "Export STEP…",
        "Write the selected design as checked STEP",
        "step",
        partial(_save, "step", "Export STEP", "step", "STEP (*.step *.stp)"),
        _design,
    ),
}


def register() -> list[str]:
    for name, command in COMMANDS.items():
        FreeCADGui.addCommand(f"Beltcad_{name}", command)
    return [f"Beltcad_{name}" for name in COMMANDS]
