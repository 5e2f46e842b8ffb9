"""beltcad in FreeCAD: parametric objects whose shapes and verdicts come from a worker process.

The names below are the public interface. The modules `features` and `views`, their classes, and the names of
all properties are part of the saved format and never change.
"""

import FreeCAD
from freecad.beltcad.objects import add_pulley, create, edit, export, from_tree, open_design, remove_pulley
from freecad.beltcad.watching import Observer
from freecad.beltcad.worker import BeltcadError

__all__ = ["BeltcadError", "add_pulley", "create", "edit", "export", "from_tree", "open_design", "remove_pulley"]

FreeCAD.addDocumentObserver(Observer())
