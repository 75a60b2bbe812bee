from fractions import Fraction
from types import SimpleNamespace

from fixedgl.hosts import clock


def test_a_16_ms_timer_that_always_wakes_a_little_late_fires_62_times_a_second(monkeypatch):
    time = SimpleNamespace(now=5.0, perf_counter=lambda: time.now)  # and no monotonic, which is coarse on Windows
    monkeypatch.setattr(clock, "time", time)
    real, ticks = clock.Clock(), 0
    while (due := real.after(16)) < 1:
        time.now, ticks = 5 + float(due) + 0.0008, ticks + 1
    assert ticks == 62


def test_the_virtual_clock_keeps_parts_of_a_millisecond():
    virtual = clock.VirtualClock(60)
    virtual.next_frame()
    assert virtual.after(16) == Fraction(1, 60) + Fraction(16, 1000)
