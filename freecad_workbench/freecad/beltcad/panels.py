"""Task panels: the search for a drive, and the measurement of a selected solid."""

from __future__ import annotations

from typing import Any, Callable

import FreeCADGui
from freecad.beltcad.objects import from_design
from freecad.beltcad.qt import QtCore, QtGui, QtWidgets, transaction
from freecad.beltcad.worker import WORKER, BeltcadError

Facts = Any


class _Panel:
    """A form made from a model's fields, a button, and the answer. Values go to the core as typed, units and all."""

    def __init__(self, title: str, declared: list[Facts], shown: dict[str, str], action: str) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(title)
        self.form.setObjectName("beltcad")
        self.layout = QtWidgets.QFormLayout(self.form)
        self._readers: dict[str, Callable[[], str]] = {}
        by_key = {facts["field"]: facts for facts in declared}
        for key, text in shown.items():
            self._add(by_key[key], text)
        button = QtWidgets.QPushButton(action)
        button.clicked.connect(self.run)
        self.layout.addRow(button)
        self.answer = QtWidgets.QLabel()
        self.answer.setObjectName("answer")
        self.answer.setTextFormat(QtCore.Qt.PlainText)
        self.answer.setWordWrap(True)
        self.layout.addRow(self.answer)

    def _add(self, facts: Facts, text: str) -> None:
        if facts["choices"]:
            widget = QtWidgets.QComboBox()
            widget.addItems([""] * (facts["default"] is None) + facts["choices"])
            widget.setCurrentText(facts["default"] or "")
            self._readers[facts["field"]] = widget.currentText
        else:
            widget = QtWidgets.QLineEdit(text)
            widget.setPlaceholderText("" if facts["default"] is None else f"{facts['default']:g}")
            self._readers[facts["field"]] = widget.text
        widget.setObjectName(facts["field"])
        widget.setToolTip(facts["description"])
        label = facts["field"].replace("_", " ").capitalize()
        self.layout.addRow(f"{label}, {facts['unit']}" if facts["unit"] else label, widget)

    def run(self) -> None:
        reply = None
        try:
            reply = self.ask({key: read() for key, read in self._readers.items() if read().strip()})
            advice = [f"{check['message']}." for check in reply["result"]["checks"] if check["status"] != "pass"]
            self.answer.setText("\n".join([reply["result"]["verdict"], *advice]))
        except BeltcadError as error:
            self.answer.setText(str(error))
        self.show(reply)

    def ask(self, values: dict[str, Any]) -> Any:
        raise NotImplementedError

    def show(self, reply: Any) -> None:
        """None after a refusal."""
        raise NotImplementedError

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True

    accept = reject


class DutyPanel(_Panel):
    def __init__(self, description: Any) -> None:
        shown = {"power": "7.5", "speed": "1450", "ratio": "2.5", "centre": "600"}
        shown.update(
            dict.fromkeys(("max_size", "ratio_error", "max_belts", "belt", "section", "service_factor", "rank"), "")
        )
        super().__init__("Design from duty", description["duty"], shown, "Search")
        self._candidates: list[Any] = []
        self.table = QtWidgets.QTableWidget()
        self.table.setMinimumHeight(240)
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.layout.insertRow(self.layout.rowCount() - 1, self.table)

    def ask(self, values: dict[str, Any]) -> Any:
        return WORKER.call("search", duty=values)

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

    def accept(self) -> bool:
        """Makes the selected drive; with none listed yet, it searches."""
        if not self._candidates:
            self.run()
            return False
        try:
            with transaction("Design from duty"):
                from_design(self._candidates[max(self.table.currentRow(), 0)]["design"])
        except BeltcadError as error:
            self.answer.setText(str(error))
            return False
        FreeCADGui.SendMsgToActiveView("ViewFit")
        return self.reject()


class MeasurePanel(_Panel):
    def __init__(self, description: Any, name: str, solid: Any, near: Any) -> None:
        shown = {"friction": "0.3", "from": "0", "to": "180", "slack_tension": "", "tape_width": "", "section": ""}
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
        return WORKER.call("measure", brep=self._brep, name=self._name, options={**values, "near": self._near})

    def show(self, reply: Any) -> None:
        self.figures.setPlainText(reply["text"].split("\n\n")[1] if reply else "")
