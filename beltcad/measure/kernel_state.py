"""The kernel's settings for STEP, and its messages. Both belong to the whole process, and so to a host program too."""

from collections.abc import Iterator
from contextlib import contextmanager

from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Controller

_SETTINGS = {
    "xstep.cascade.unit": "MM",
    "write.step.unit": "MM",
    "write.step.schema": "AP214IS",
    "write.step.assembly": "Auto",
    "write.step.nonmanifold": "Off",
    "write.step.vertex.mode": "Compound",
    "write.step.tessellated": "OnNoBRep",
    "write.step.product.name": "Open CASCADE STEP translator",
    "write.stepcaf.subshapes.name": "Off",
    "write.surfacecurve.mode": "On",
    "write.precision.mode": "Average",
    "write.precision.val": "1.e-03",
    "read.precision.mode": "File",
    "read.precision.val": "1.e-03",
    "read.maxprecision.mode": "Preferred",
    "read.maxprecision.val": "1.",
    "read.surfacecurve.mode": "Default",
    "read.step.product.mode": "ON",
    "read.step.product.context": "all",
    "read.step.shape.repr": "All",
    "read.step.assembly.level": "all",
    "read.step.shape.relationship": "ON",
    "read.step.nonmanifold": "Off",
    "read.step.root.transformation": "ON",
    "step.angleunit.mode": "File",
}
"""The defaults of the kernel, without its version in the name."""


@contextmanager
def own_state() -> Iterator[None]:
    """With our settings and without the kernel's statistics; afterwards the host's settings and printers are back."""
    STEPCAFControl_Controller.Init_s()
    before = {key: Interface_Static.CVal_s(key) for key in _SETTINGS}
    changed = {key: value for key, value in before.items() if value != _SETTINGS[key]}
    messenger = Message.DefaultMessenger_s()
    printers = list(messenger.Printers())
    try:
        messenger.ChangePrinters().Clear()
        for key in changed:
            Interface_Static.SetCVal_s(key, _SETTINGS[key])
        yield
    finally:
        for key, value in changed.items():
            Interface_Static.SetCVal_s(key, value)
        for printer in printers:
            messenger.AddPrinter(printer)
