"""Run by `speed` inside FreeCAD: the times of three kinds of edit, with a warm worker."""

import json
import os
import time
from pathlib import Path

from FreeCAD import Vector
from freecad.beltcad import create


def times(obj, name, values):
    for value in values:
        start, before = time.perf_counter(), obj.Result
        setattr(obj, name, value)
        obj.Document.recompute()
        yield time.perf_counter() - start
        assert obj.isValid() and obj.Result != before


pulley, drive = create("pulley"), create("belt-drive", BeltCount=2)
found = {
    "a pulley's diameter": list(times(pulley, "Diameter", range(201, 216))),
    "moving a pulley": list(times(drive, "Pulley2At", [Vector(600, 7 * step, 0) for step in range(1, 16)])),
    "an edit of no solid": list(times(drive, "Friction", [0.3 + step / 2000 for step in range(1, 16)])),
}
Path(os.environ["BELTCAD_TIMES"]).write_text(json.dumps(found))
