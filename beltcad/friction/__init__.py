"""The friction core: numbers in, numbers out. mm, N, N·m, MPa and radians; scalars or numpy arrays."""

from beltcad.friction import capstan, hertz, limiting, rollers

__all__ = ["capstan", "hertz", "limiting", "rollers"]
