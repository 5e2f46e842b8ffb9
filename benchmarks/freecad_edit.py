"""Run by `speed` inside FreeCAD: the time to the first pulley, then that of each edit."""

import json
import os
import time
from pathlib import Path

from freecad.beltcad import create

start = time.perf_counter()
pulley = create("pulley")
times = [time.perf_counter() - start]
for diameter in range(201, 216):
    start = time.perf_counter()
    pulley.Diameter = diameter
    pulley.Document.recompute()
    times.append(time.perf_counter() - start)
    assert abs(pulley.ResultDatumDiameter.Value - diameter) < 1e-6
Path(os.environ["BELTCAD_TIMES"]).write_text(json.dumps(times))
