# SPDX-License-Identifier: GPL-2.0-only
"""Keep a loop that has no sleep from taking a whole CPU.

The real libraries wait for the bus, and scripts rely on that, but a write to
/dev/lcd returns at once. So each call books thirty times the time that it
took, and the script sleeps only once it is far ahead of what it has booked.
"""

import time

_FACTOR = 30
_LEAST, _MOST = 0.0001, 0.05  # The seconds that one call books.
_NAP = 0.02

# How many seconds a script may be ahead. It sleeps soonest just before it
# erases something, because the screen is complete at that moment.
BEFORE_CLEAR, BEFORE_BLANKS, ANYWHERE = 0.4, 0.7, 1.0


class Pace:
    def __init__(self) -> None:
        self._booked_until = 0.0

    def book(self, taken: float) -> None:
        self._booked_until = (max(self._booked_until, time.monotonic())
                              + min(max(_FACTOR * taken, _LEAST), _MOST))

    def wait(self, allowed: float) -> float:
        """Sleep if the script is more than allowed ahead. Return how long."""
        now = time.monotonic()
        if self._booked_until <= now + allowed:
            return 0
        time.sleep(self._booked_until - now - allowed + _NAP)
        return time.monotonic() - now
