"""Loading the CAD kernel, and putting its failures in plain words."""

from collections.abc import Iterator
from contextlib import contextmanager

from beltcad.errors import KernelError


@contextmanager
def kernel() -> Iterator[None]:
    """Wraps work that needs CadQuery."""
    try:
        import cadquery  # noqa: F401
    except ImportError as error:
        if ".so" in str(error):
            hint = "apt-get install libgl1 libxrender1 (Debian, Ubuntu) or dnf install mesa-libGL libXrender (Fedora)"
            raise KernelError(f"the CAD kernel needs a system library ({error}); install it with {hint}") from None
        raise KernelError(f"the CAD kernel cannot be loaded ({error}); reinstall beltcad with pip") from None
    try:
        yield
    except Exception as error:
        if type(error).__module__.startswith("OCP"):
            raise KernelError(f"the CAD kernel failed ({type(error).__name__}: {error}); please report this") from error
        raise
