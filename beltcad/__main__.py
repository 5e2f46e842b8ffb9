"""`python -m beltcad`."""

from beltcad.cli.main import run

run()
