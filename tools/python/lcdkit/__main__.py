# SPDX-License-Identifier: GPL-2.0-only
"""Usage: python3 -m lcdkit SCRIPT [ARGUMENT]...

Run a script with its own library for an I2C backpack, on lcdkit's display.
"""

import os
import runpy
import sys

from . import i2cdetect, smbus

del sys.argv[0]
if sys.argv[:1] in (["-h"], ["--help"]):
    print(__doc__, end="")
    sys.exit()
if not sys.argv:
    sys.exit(__doc__.rstrip())
if not os.path.exists(sys.argv[0]):
    sys.exit(f"lcdkit: there is no script '{sys.argv[0]}'")

# As python3 does for a script, import from its folder and not the current one.
if sys.path[0] == os.getcwd():
    del sys.path[0]
sys.path.insert(0, os.path.dirname(os.path.realpath(sys.argv[0])))
i2cdetect.install()
smbus.install()
runpy.run_path(os.path.abspath(sys.argv[0]), run_name="__main__")
