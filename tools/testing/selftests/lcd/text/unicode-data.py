# SPDX-License-Identifier: GPL-2.0-only
"""Check /dev/lcd against Unicode's data. It must be a 40x4 with ROM A02."""

import re
import string
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path

DATA = Path("/usr/share/unicode")
GLASS = "/sys/kernel/debug/lcdsim/lcd0/glass"


def having(file: str, *values: str) -> set[str]:
    """Return the characters to which that file gives one of the values."""
    pattern = rf"^(\w+)(?:\.\.(\w+))? *; (?:{'|'.join(values)}) *#"
    return {chr(c) for first, last
            in re.findall(pattern, (DATA / file).read_text(), re.M)
            for c in range(int(first, 16), int(last or first, 16) + 1)}


def category(*names: str) -> set[str]:
    return having("extracted/DerivedGeneralCategory.txt", *names)


def shown(texts: set[str], source: str) -> Iterator[tuple[str, str]]:
    """Write each text after a yen sign, and read from source what it gave."""
    todo = sorted(texts - {"¥"})
    assert todo
    with open("/dev/lcd", "wb", buffering=0) as lcd:
        for start in range(0, len(todo), 32):
            batch = todo[start:start + 32]
            text = f"\f\033[LW¥{'¥'.join(batch)}¥".encode()
            if source == GLASS:
                Path("/dev/lcd").write_bytes(text)
            else:
                lcd.write(text)
            screen = Path(source).read_text().replace("\n", "")
            yield from zip(batch, screen.split("¥")[1:] + ["?" * 9] * 32)


# The table in the driver is for Unicode 15.
known = having("DerivedAge.txt", r"(?:\d|1[0-4])\.\d", r"15\.0")
known -= category("Cc", "Cs", "Co", "Cn")
known -= set(map(chr, range(0x780, 0x800)))  # Their bytes are ROM codes.
zero_width = (category("Mn", "Me", "Cf")
              | having("DerivedCoreProperties.txt", r"Default_Ign\w+")
              | having("HangulSyllableType.txt", "V", "T")
              | having("emoji/emoji-data.txt", "Emoji_Modifier"))
zero_width -= having("PropList.txt", "Prepended_Concatenation_Mark")
zero_width -= {"\u3099", "\u309a"}  # The ROMs give these a cell.
listed = {chr(int(line.split(";")[0], 16))
          for line in (DATA / "UnicodeData.txt").open()}
wrong = [(c, cells) for c, cells in shown(known & listed, "/dev/lcd")
         if (cells == "") != (c in zero_width)]

emoji = {"".join(chr(int(c, 16)) for c in line.split(";")[0].split())
         for line in (DATA / "emoji/emoji-test.txt").open()
         if re.match(r"\w+ \w.*; \S+-qualified", line)}
wrong += [(text, cells) for text, cells in shown(emoji, "/dev/lcd")
          if len(cells) != len(unicodedata.normalize("NFKC", text[0]))
          and len(cells) != 1]

forms = {c: form for c in known & listed
         if len(form := unicodedata.normalize("NFKC", c)) == 1
         and form in string.punctuation}
alike = known & (category("Ps", "Pe", "Zs") | set("ʻʼʹʺː")
                 | having("PropList.txt", "Dash", "Quotation_Mark"))
wrong += [(c, cell) for c, cell in shown(alike | set(forms), GLASS)
          if (cell != forms[c] if c in forms else cell == "?")]

if wrong:
    sys.exit(f"{len(wrong)} are wrong, such as {ascii(wrong[:20])}")
