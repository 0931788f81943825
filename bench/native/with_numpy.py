"""NumPy as a contender. It speaks the protocol of bench/runners/native.ts."""

import sys
from time import perf_counter

import numpy as np


def prepare(job: str, slope: float, offset: float):
    values = np.fromfile("input")
    out = values + 1e-9

    def convert():
        # Into an existing array, and with no multiply where none is needed: NumPy at its best.
        return np.add(values if slope == 1 else np.multiply(values, slope, out=out), offset, out=out)

    def all_close():
        return np.allclose(values, out, rtol=0, atol=1e-6)

    run = convert if job == "convert" else all_close
    np.asarray(run(), dtype=np.float64).tofile("output")
    return run


for line in sys.stdin:
    command, *numbers = line.split()
    if command == "sample":
        calls, start = 0, perf_counter()
        while perf_counter() - start < seconds:
            run()
            calls += 1
        print(calls * length / (perf_counter() - start), flush=True)
    else:
        length, slope, offset, seconds = map(float, numbers)
        run = prepare(command, slope, offset)
        print("ready", flush=True)
