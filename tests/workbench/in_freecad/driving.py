"""Working the real GUI: the keys and clicks come from the X server, by xdotool."""

import subprocess
import time
import traceback

import FreeCAD
import FreeCADGui
from freecad.beltcad.qt import QtCore, QtWidgets
from freecad.beltcad.worker import WORKER

WINDOW = FreeCADGui.getMainWindow()
RUN = set()


def settle(seconds=0.3):
    until = time.monotonic() + seconds
    while time.monotonic() < until or WORKER.busy:
        QtWidgets.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005)


def start():
    QtWidgets.QApplication.setAttribute(QtCore.Qt.AA_DontUseNativeDialogs)
    WINDOW.showNormal()
    WINDOW.setGeometry(0, 0, 1500, 1050)
    for dock in WINDOW.findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Python console", "Report view"):
            dock.hide()
        elif dock.objectName() in ("Combo View", "Model", "Tasks"):
            dock.setMinimumWidth(480)
    FreeCADGui.activateWorkbench("BeltcadWorkbench")
    settle()


def xdotool(*words):
    child = subprocess.Popen(["xdotool", *map(str, words)])
    while child.poll() is None:
        settle(0.02)
    settle(0.05)


def click(widget, point=None, times=1):
    for area in WINDOW.findChildren(QtWidgets.QScrollArea):
        if area.isAncestorOf(widget):
            area.ensureWidgetVisible(widget)
    settle(0.1)
    at = widget.mapTo(WINDOW, point or widget.rect().center()) * WINDOW.devicePixelRatioF()
    xdotool(
        "windowfocus",
        int(WINDOW.winId()),
        "mousemove",
        "--window",
        int(WINDOW.winId()),
        at.x(),
        at.y(),
        "click",
        "--repeat",
        times,
        "--delay",
        40,
        1,
    )


def type_into(name, text):
    """Over what the panel's field holds."""
    click(field(name))
    assert field(name).hasFocus(), QtWidgets.QApplication.focusWidget()
    xdotool("key", "ctrl+a", "BackSpace")
    xdotool("type", text)
    settle(0.4)


def press(key):
    xdotool("key", key)
    settle(0.4)


def answering_with(file):
    """Fills in the next file dialog. Keep what it returns until then."""

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if isinstance(dialog, QtWidgets.QFileDialog):
            timer.stop()
            dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(file))
            QtCore.QMetaObject.invokeMethod(dialog, "accept")

    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    if file:
        timer.start(100)
    return timer


def command(name, file=None):
    timer = answering_with(file)
    FreeCADGui.runCommand(f"Beltcad_{name}")
    timer.stop()
    RUN.add(f"Beltcad_{name}")
    settle()


def select(obj, *element):
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(obj, *element)


def designs():
    return [obj for obj in FreeCAD.ActiveDocument.Objects if hasattr(obj, "Kind")]


def panel():
    return [
        each for each in WINDOW.findChildren(QtWidgets.QWidget, "beltcad") if each.findChild(QtWidgets.QLabel, "answer")
    ][-1]


def field(name):
    return panel().findChild(QtWidgets.QWidget, name)


def answer():
    return field("answer").text()


def press_button(name):
    boxes = [box for box in WINDOW.findChildren(QtWidgets.QDialogButtonBox) if box.isVisible()]
    click(boxes[-1].button(getattr(QtWidgets.QDialogButtonBox, name)))
    settle()


def console():
    return next(
        each for each in WINDOW.findChildren(QtWidgets.QPlainTextEdit) if each.objectName() == "Python console"
    ).toPlainText()


def screenshot(path):
    settle(0.5)
    QtWidgets.QApplication.primaryScreen().grabWindow(WINDOW.winId(), 0, 0, WINDOW.width(), WINDOW.height()).save(
        str(path)
    )


def run_cases(cases):
    """Each in a new document. Returns the traceback of any that fails."""
    faults = {}
    for case in cases:
        document = FreeCAD.newDocument()
        try:
            case(document)
        except Exception:
            screenshot(f"{case.__name__}.png")
            faults[case.__name__] = traceback.format_exc()
        FreeCADGui.Selection.clearSelection()
        for name in list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(name)
        settle(0.1)
        FreeCADGui.Control.closeDialog()
    return faults
