# SPDX-License-Identifier: GPL-2.0-only
"""Let a script's i2cdetect list the displays by their addresses.

Some libraries run it to find the backpack. It prints UU for an address that
a driver has, so they would give up, or take a sensor for the display.
"""

import glob
import re
import shlex
import subprocess
import sys
from typing import Any

_PROGRAM = r"(?<![\w/.-])(?:/[\w/]*/)?i2cdetect(?![\w/.-])"
_WRAPPER = [sys.executable, "-I", __file__]


def install() -> None:
    """Put this file in front of i2cdetect in the commands that are run."""
    real = subprocess.Popen.__init__

    def wrap(match: re.Match[str]) -> str:
        return shlex.join([*_WRAPPER, match[0]])

    def init(self: Any, args: Any, *rest: Any, **named: Any) -> None:
        if isinstance(args, str) and named.get("shell"):
            args = re.sub(_PROGRAM + r"(?= +-)", wrap, args)
        elif isinstance(args, (list, tuple)):
            at = int(args[0] == "sudo")
            if args[at + 1:] and re.fullmatch(_PROGRAM, str(args[at])):
                args = [*args[:at], *_WRAPPER, *args[at:]]
        real(self, args, *rest, **named)

    setattr(subprocess.Popen, "__init__", init)


def _run(command: list[str]) -> int:
    result = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    table = result.stdout
    bus = next(filter(str.isdigit, command), "none")
    for path in glob.glob(f"/sys/bus/i2c/devices/{bus}-*/misc/lcd*"):
        row, column = list(path.split("/")[5][-2:])
        table = re.sub(rf"(?m)^({row}0:.{{{3 * int(column, 16)}}} )UU",
                       rf"\g<1>{row}{column}", table)
    print(table, end="")
    return result.returncode


if __name__ == "__main__":
    sys.exit(_run(sys.argv[1:]))
