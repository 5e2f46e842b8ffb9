"""The widgets that the task panels share."""

from __future__ import annotations

import html
import re
from typing import Any, Callable, Sequence

from freecad.beltcad import units
from freecad.beltcad.qt import QtCore, QtGui, QtWidgets

Facts = Any
"""A field as the worker declares it."""

_INKS = {"pass": "#1c7c54", "warn": "#b06000", "fail": "#c0392b", "note": "#808080"}
_SIGNS = {"pass": "✓", "warn": "!", "fail": "✗", "note": "•"}
_PREVIEW = QtCore.QSize(330, 190)
_LABELS = {
    "profile.A": "Profile scale A",
    "profile.a": "Profile a",
    "surface.pair": "Materials",
    "centre": "Centre distance",
}


def label_of(facts: Facts) -> str:
    words = _LABELS.get(facts["field"]) or re.sub(r"[._]", " ", facts["field"].rpartition("].")[2]).capitalize()
    unit = units.shown(facts["unit"])[0]
    return f"{words}, {unit}" if unit else words


class Editor:
    """One input. What the user states is black; what beltcad chose is a grey hint, and a blank hands it back."""

    def __init__(self, facts: Facts, on_edit: Callable[[], None], name: str = "") -> None:
        self.facts = facts
        self._choices = ["yes", "no"] if facts["form"] == "flag" else list(facts["choices"])
        if self._choices:
            self.widget = QtWidgets.QComboBox()
            self.widget.addItems([""] * (not facts["required"]) + self._choices)
            self.widget.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
            self.widget.activated.connect(lambda _: on_edit())
        else:
            self.widget = QtWidgets.QLineEdit()
            self.widget.setMaxLength(1_000_000)
            self.widget.textEdited.connect(lambda _: on_edit())
        self.widget.setObjectName(name or facts["field"])
        self.widget.setToolTip(facts["description"])

    @property
    def text(self) -> str:
        if not self._choices:
            return str(self.widget.text()).strip()
        is_open = self.widget.currentIndex() == 0 and not self.facts["required"]
        return "" if is_open else str(self.widget.currentText())

    def value(self) -> Any:
        """In beltcad's units; None if it is blank."""
        if self.facts["form"] == "flag":
            return {"yes": True, "no": False}.get(self.text)
        return self.text or None if self._choices else units.from_text(self.text, self.facts)

    def show(self, stated: Any, chosen: Any) -> None:
        """The text that the user is typing stays as it is."""
        text, hint = self._as_text(stated), self._as_text(chosen)
        if self._choices:
            if not self.facts["required"]:
                self.widget.setItemText(0, f"({hint or 'none'})" if not text else "(leave open)")
            self.widget.setCurrentIndex(max(self.widget.findText(text), 0))
            return
        self.widget.setPlaceholderText(hint)
        if not (self.widget.hasFocus() and self.widget.isModified()) and text != self.widget.text():
            self.widget.setText(text)
            self.widget.setCursorPosition(0)

    def _as_text(self, value: Any) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return units.as_text(value, self.facts["form"], self.facts["unit"])

    def mark(self, at_fault: bool) -> None:
        self.widget.setStyleSheet(f"border: 2px solid {_INKS['fail']}" if at_fault else "")


class Answer(QtWidgets.QLabel):  # type: ignore[misc]
    """A verdict or a refusal, in the colour of its status."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("answer")
        self.setTextFormat(QtCore.Qt.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)

    def say(self, text: str, status: str) -> None:
        self.setText(text)
        self.setStyleSheet(
            f"border: 1px solid {_INKS[status]}; border-left-width: 6px; padding: 3px; font-weight: bold"
        )


def status_of(reply: dict[str, Any]) -> str:
    return str(reply["findings"][0][0]) if reply["findings"] else "pass"


class Findings(QtWidgets.QTextBrowser):  # type: ignore[misc]
    """The main figures, and every check as a sentence."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("findings")
        self.setMinimumHeight(170)
        self.setFocusPolicy(QtCore.Qt.ClickFocus)

    def list(self, lines: Sequence[Sequence[str]], findings: Sequence[Sequence[str]]) -> None:
        def rows(*statuses: str) -> str:
            return "".join(
                f'<tr><td style="color:{_INKS[status]}"><b>{_SIGNS[status]}</b></td><td>{html.escape(text)}</td></tr>'
                for status, text in findings
                if status in statuses
            )

        figures = "".join(f"<tr><td><i>{html.escape(a)}</i>&nbsp;</td><td>{html.escape(b)}</td></tr>" for a, b in lines)
        self.setHtml(
            "".join(
                f'<table cellpadding="1">{part}</table>'
                for part in (rows("fail", "warn"), figures, rows("note"), rows("pass"))
            )
        )


class Preview(QtWidgets.QLabel):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("preview")
        self.setAlignment(QtCore.Qt.AlignCenter)
        self.setFixedHeight(_PREVIEW.height())
        self.setStyleSheet("background: white")

    def draw(self, svg: str) -> None:
        """Qt's own SVG widget is not in every FreeCAD, but the reader of its icons is."""
        source = QtCore.QBuffer()
        source.setData(svg.encode())
        reader, sharpness = QtGui.QImageReader(source, b"svg"), self.devicePixelRatioF()
        reader.setScaledSize(reader.size().scaled(_PREVIEW * sharpness, QtCore.Qt.KeepAspectRatio))
        picture = QtGui.QPixmap.fromImage(reader.read())
        picture.setDevicePixelRatio(sharpness)
        self.setPixmap(picture)
