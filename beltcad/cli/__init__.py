"""The `beltcad` command, and the worker that FreeCAD talks to."""
