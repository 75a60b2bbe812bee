"""Replay a random scene, shrink it to the fewest calls that still differ, print them and save the pictures.

python tests/replay.py lighting 17
"""

import argparse
from contextlib import closing

from support.oracle import Oracle, OracleError
from support.pictures import matches, mismatch, save_comparison
from support.random_scenes import FAMILIES
from support.scenes import draw
from support.transcripts import play
from support.xvfb import x_server

from fixedgl.errors import Error

CLOSERS = {
    "glBegin": "glEnd",
    "glNewList": "glEndList",
    "glPushMatrix": "glPopMatrix",
    "glPushAttrib": "glPopAttrib",
    "glPushClientAttrib": "glPopClientAttrib",
}


def cuts(calls):
    """Sets of lines to try without, the largest first."""
    pairs = []
    for start, call in enumerate(calls):
        closer = CLOSERS.get(call.partition("(")[0])
        ends = [end for end in range(start, len(calls)) if calls[end] == f"{closer}()"]
        pairs += [(start, end) for end in ends[:1]]
    yield from (set(range(start, end + 1)) for start, end in pairs)
    for length in (32, 8, 3, 1):
        yield from (set(range(start, start + length)) for start in range(0, len(calls), length))
    yield from map(set, pairs)


def shrink(calls, still_fails):
    while True:
        dropped = set()
        for cut in cuts(calls):
            trial = dropped | cut
            if trial != dropped and still_fails([call for index, call in enumerate(calls) if index not in trial]):
                dropped = trial
        if not dropped:
            return calls
        calls = [call for index, call in enumerate(calls) if index not in dropped]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("seed", type=int)
    parser.add_argument("--whole", action="store_true", help="do not shrink")
    parser.add_argument("--unbatched", action="store_true", help="draw with batching off")
    options = parser.parse_args()
    calls = FAMILIES[options.family](options.seed).calls
    with x_server() as display, closing(Oracle(display)) as oracle:

        def pictures(calls):
            return oracle.run(play, calls).picture, draw(play, calls, batching=not options.unbatched).picture

        def differs(calls):
            try:
                return not matches(*pictures(calls))
            except (OracleError, Error):
                return False  # the cut left something illegal

        failed = not matches(*pictures(calls))
        if failed and not options.whole:
            calls = shrink(calls, differs)
        if failed or options.whole:
            print(*calls, sep="\n")
        expected, actual = pictures(calls)
    path = save_comparison(expected, actual, f"{options.family}-{options.seed}")
    print(f"# {mismatch(expected, actual)[0]:.2%} of the drawn pixels differ. Driver, fixedgl, difference: {path}")
    return int(failed)


if __name__ == "__main__":
    raise SystemExit(main())
