"""`python -m beltcad`."""

import sys

from beltcad.cli.main import main

sys.exit(main())
