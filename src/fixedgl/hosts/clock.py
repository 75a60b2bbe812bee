"""The time that programs see, in seconds since they started."""

import time
from fractions import Fraction

_BUSY_READS = 10_000


class Clock:
    """The real time. On Windows before Python 3.13, time.monotonic would tick only every 15.6 ms."""

    def __init__(self) -> None:
        self._start = time.perf_counter()

    def now(self) -> Fraction:
        return Fraction(time.perf_counter() - self._start)

    def milliseconds(self) -> int:
        return int(self.now() * 1000)

    def after(self, milliseconds: int) -> Fraction:
        """When a timer is due. As in freeglut it counts whole milliseconds, so waking a little late does not add up."""
        return Fraction(self.milliseconds() + milliseconds, 1000)

    def skip_to(self, moment: Fraction) -> None:
        """The program has nothing to do until `moment`. Real time gets there by itself."""

    def idle_until(self, moment: Fraction) -> None:
        """As skip_to, but input would end the wait."""
        self.skip_to(moment)

    def next_frame(self) -> None:
        """A frame was shown, or could have been."""


class VirtualClock(Clock):
    """Time on a machine that draws in no time, with a screen that shows at most `fps` frames a second.

    It counts in fractions, so that frame 3 at 60 frames a second is at 50 ms and not at 49.999.
    """

    def __init__(self, fps: float) -> None:
        self._period = 1 / Fraction(fps).limit_denominator(10_000)
        self._now = self._last_frame = Fraction(0)
        self._reads = 0

    def now(self) -> Fraction:
        self._reads += 1
        if self._reads > _BUSY_READS:  # the program is spinning until the clock moves
            self._now += Fraction(1, 1000)
        return self._now

    def after(self, milliseconds: int) -> Fraction:
        return self.now() + Fraction(milliseconds, 1000)

    def skip_to(self, moment: Fraction) -> None:
        if moment > self._now:
            self._now, self._reads = moment, 0

    def next_frame(self) -> None:
        self._now = self._last_frame = max(self._now, self._last_frame + self._period)
        self._reads = 0
