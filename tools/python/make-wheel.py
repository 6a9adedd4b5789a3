# SPDX-License-Identifier: GPL-2.0-only
"""Usage: make-wheel.py VERSION DIRECTORY

Pack the package beside this file as a wheel. pip installs a wheel without
the build tools that it would otherwise fetch from the network.
"""

import base64
import hashlib
import sys
import zipfile
from pathlib import Path

version, directory = sys.argv[1:]
info = f"lcdkit-{version}.dist-info"
files = {f"lcdkit/{path.name}": path.read_bytes() for path
         in sorted(Path(__file__).with_name("lcdkit").glob("*.py"))}
files[f"{info}/METADATA"] = (
    f"Metadata-Version: 2.1\nName: lcdkit\nVersion: {version}\n"
    "License: GPL-2.0-only\nRequires-Python: >=3.9\n").encode()
files[f"{info}/WHEEL"] = (b"Wheel-Version: 1.0\nGenerator: lcdkit\n"
                          b"Root-Is-Purelib: true\nTag: py3-none-any\n")

record = ""
with zipfile.ZipFile(f"{directory}/lcdkit-{version}-py3-none-any.whl",
                     "w") as wheel:
    for name, data in files.items():
        wheel.writestr(zipfile.ZipInfo(name), data)
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest())
        record += f"{name},sha256={digest.decode().rstrip('=')},{len(data)}\n"
    wheel.writestr(zipfile.ZipInfo(f"{info}/RECORD"),
                   f"{record}{info}/RECORD,,\n")
