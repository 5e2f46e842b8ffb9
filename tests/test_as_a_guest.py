"""As a library, beltcad changes nothing in its host, and the host's settings change nothing in its files."""

import subprocess
import sys

import pytest

import beltcad
from tests.support import pulley

pytestmark = pytest.mark.kernel

HOSTS = {
    "write.precision.mode": "User",
    "write.precision.val": "0.5",
    "write.step.unit": "INCH",
    "write.step.schema": "AP203",
    "write.step.product.name": "host",
    "write.surfacecurve.mode": "Off",
    "xstep.cascade.unit": "M",
}


def test_the_kernels_settings_and_messages_stay_the_hosts(tmp_path):
    from OCP.Interface import Interface_Static
    from OCP.Message import Message

    built = beltcad.build(pulley(name="p"))
    printers = Message.DefaultMessenger_s().Printers().Size()
    usual = built.export(tmp_path / "usual")[0].read_bytes()
    before = {key: Interface_Static.CVal_s(key) for key in HOSTS}
    try:
        assert all(Interface_Static.SetCVal_s(key, value) for key, value in HOSTS.items())
        step = built.export(tmp_path / "hosted")[0]
        assert step.read_bytes() == usual and beltcad.measure_part(step).datum_diameter_mm == pytest.approx(200)
        assert {key: Interface_Static.CVal_s(key) for key in HOSTS} == HOSTS
    finally:
        for key, value in before.items():
            Interface_Static.SetCVal_s(key, value)
    assert Message.DefaultMessenger_s().Printers().Size() == printers > 0


def test_a_host_gets_the_whole_of_cadquery_and_the_program_leaves_vtk_out(tmp_path):
    host = "import beltcad; beltcad.parts.pulley('Z', 80).toVtkPolyData().GetNumberOfPoints()"
    program = "import sys; from beltcad import kernel; kernel.load_lightly()\n"
    program += "with kernel.kernel(): import ezdxf; ezdxf.new()\n"
    for code in (host, f"{program}sys.exit('vtkmodules' in sys.modules or 'cadquery' not in sys.modules)"):
        done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
