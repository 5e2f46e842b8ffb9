"""Stops `make` before it downloads anything on a system for which the CAD kernel has no wheels."""

import platform
import sys

MACHINES = {"Linux": ("x86_64", "aarch64"), "Darwin": ("x86_64", "arm64"), "Windows": ("AMD64",)}


def obstacle(python, system, machine, libc):
    if not (3, 11) <= python < (3, 15):
        return f"needs Python 3.11 to 3.14, and this is {python[0]}.{python[1]}; try make PYTHON=python3.13"
    if machine not in MACHINES.get(system, ()):
        return f"does not run on {system} on {machine}; it needs Linux or macOS on x86-64 or ARM, or Windows on x86-64"
    name, version = libc
    if system == "Linux" and (name != "glibc" or tuple(map(int, version.split(".")[:2])) < (2, 31)):
        found = " ".join(libc).strip() or "another C library"
        return f"needs glibc 2.31 or later, as Debian 11 and Ubuntu 20.04 have, and this is {found}"
    return None


if __name__ == "__main__":
    problem = obstacle(sys.version_info[:2], platform.system(), platform.machine(), platform.libc_ver())
    if problem:
        sys.exit(f"beltcad {problem}.")
    print("Setting up .venv: it takes 1.9 GB and a few minutes, once.")
