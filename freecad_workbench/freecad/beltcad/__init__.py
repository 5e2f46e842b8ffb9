"""beltcad in FreeCAD: parametric objects whose shapes and verdicts come from a worker process.

The names below are the public interface. The modules `features` and `views`, their classes, and the names of
all properties are part of the saved format and never change.
"""

from freecad.beltcad.objects import add_pulley, create, open_design, remove_pulley
from freecad.beltcad.worker import BeltcadError

__all__ = ["BeltcadError", "add_pulley", "create", "open_design", "remove_pulley"]
