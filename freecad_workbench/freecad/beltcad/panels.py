"""Task panels that ask one question: the search for a drive, and the measurement of a selected solid."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from freecad.beltcad import units
from freecad.beltcad.forms import Answer, Editor, Facts, label_of, status_of
from freecad.beltcad.qt import QtGui, QtWidgets, run, transaction
from freecad.beltcad.worker import BeltcadError


class _Panel:
    """A form made from a model's fields, a button, and the answer."""

    def __init__(self, title: str, declared: list[Facts], shown: dict[str, Any], action: str) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(title)
        self.form.setObjectName("beltcad")
        self.layout = QtWidgets.QFormLayout(self.form)
        by_key = {facts["field"]: facts for facts in declared}
        self._editors = {key: Editor(by_key[key], self._outdate) for key in shown}
        self._asked: dict[str, str] | None = None
        """The texts that the answer belongs to."""
        for key, editor in self._editors.items():
            editor.show(shown[key], by_key[key]["default"])
            self.layout.addRow(label_of(editor.facts), editor.widget)
        button = QtWidgets.QPushButton(action)
        button.clicked.connect(self.run)
        self.layout.addRow(button)
        self.answer = Answer()
        self.layout.addRow(self.answer)

    def _texts(self) -> dict[str, str]:
        return {key: editor.text for key, editor in self._editors.items()}

    @property
    def is_current(self) -> bool:
        return self._asked == self._texts()

    def _outdate(self) -> None:
        self._asked = None
        self.answer.say("Press Enter for the new values.", "note")
        self.show(None)

    def run(self) -> None:
        reply, texts = None, self._texts()
        try:
            reply = self.ask(
                {key: units.typed(text, self._editors[key].facts["unit"]) for key, text in texts.items() if text}
            )
            advice = [
                f"{text}." for status, text in reply["findings"] if status != "pass" and text not in reply["verdict"]
            ]
            self.answer.say("\n".join([reply["verdict"], *advice]), status_of(reply))
        except BeltcadError as error:
            self.answer.say(str(error), "fail")
        self._asked = texts if reply else None
        self.show(reply)

    def ask(self, values: dict[str, Any]) -> Any:
        raise NotImplementedError

    def show(self, reply: Any) -> None:
        """None when there is no answer to the values as they stand."""
        raise NotImplementedError

    def accept(self) -> bool:
        """Enter comes here too. With values that have no answer yet, it only asks."""
        if not self.is_current:
            self.run()
            return False
        return self.finish()

    def finish(self) -> bool:
        return self.reject()

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True


class DutyPanel(_Panel):
    def __init__(self, description: Any) -> None:
        inch = units.system() == "inch"
        shown: dict[str, Any] = {"power": 7.5, "speed": 1450, "ratio": 2.5, "centre": 600}
        if inch:
            shown.update(power=10 * units.shown("kW")[1], speed=1750, centre=24 * 25.4)
        limits = ("max_size", "ratio_error", "max_belts")
        shown.update(dict.fromkeys((*limits, "belt", "section", "motor", "service_factor", "rank")))
        super().__init__("Design from duty", description["duty"], shown, "Search")
        self._candidates: list[Any] = []
        self.table = QtWidgets.QTableWidget()
        self.table.setMinimumHeight(240)
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.layout.insertRow(self.layout.rowCount() - 1, self.table)

    def ask(self, values: dict[str, Any]) -> Any:
        return units.ask("search", duty=values)

    def show(self, reply: Any) -> None:
        self._candidates = reply["result"]["candidates"] if reply else []
        self.table.setRowCount(len(self._candidates))
        if self._candidates:
            grid = reply["grids"][0]
            self.table.setColumnCount(len(grid["heads"]))
            self.table.setHorizontalHeaderLabels(
                ["\n".join([*label.split(), unit]).strip() for label, unit in grid["heads"]]
            )
            for row, cells in enumerate(grid["rows"]):
                for column, cell in enumerate(cells):
                    self.table.setItem(row, column, QtWidgets.QTableWidgetItem(cell))
            self.table.resizeColumnsToContents()
            self.table.selectRow(0)

    def finish(self) -> bool:
        """Makes the selected drive."""
        if not self._candidates:
            return False
        design = dict(self._candidates[max(self.table.currentRow(), 0)]["design"])
        try:
            with transaction("Design from duty"):
                run(f"freecad.beltcad.from_tree({design!r})")
        except BeltcadError as error:
            self.answer.say(str(error), "fail")
            return False
        FreeCADGui.SendMsgToActiveView("ViewFit")
        return self.reject()


class MeasurePanel(_Panel):
    def __init__(self, description: Any, name: str, solid: Any, near: Any) -> None:
        shown = {"friction": 0.3, "from": 0, "to": 180, "slack_tension": None, "tape_width": None, "section": None}
        super().__init__("Measure traction", description["probe"], shown, "Measure")
        self._name, self._brep, self._near = name, solid.exportBrepToString(), list(near)
        self.figures = QtWidgets.QPlainTextEdit()
        self.figures.setReadOnly(True)
        self.figures.setLineWrapMode(QtWidgets.QPlainTextEdit.NoWrap)
        self.figures.setMinimumHeight(280)
        self.figures.setFont(QtGui.QFontDatabase.systemFont(QtGui.QFontDatabase.FixedFont))
        self.layout.addRow(self.figures)
        self.run()

    def ask(self, values: dict[str, Any]) -> Any:
        return units.ask("measure", brep=self._brep, name=self._name, options={**values, "near": self._near})

    def show(self, reply: Any) -> None:
        self.figures.setPlainText(reply["text"].split("\n\n")[1] if reply else "")
