"""Times numpy.sign on a column in a file, and talks to the runner as measure.ts does."""

import json
import math
import os
import sys
import time

import numpy


def best_time(values: numpy.ndarray, out: numpy.ndarray, milliseconds: float) -> float:
    repeats = math.ceil(200_000 / values.size)
    deadline = time.perf_counter() + milliseconds / 1000
    best = math.inf
    while best == math.inf or time.perf_counter() < deadline:
        start = time.perf_counter_ns()
        for _ in range(repeats):
            numpy.sign(values, out=out)
        best = min(best, (time.perf_counter_ns() - start) / repeats / values.size)
    return best


def main(path: str, dtype: str, milliseconds: float) -> None:
    values = numpy.fromfile(path, dtype=dtype)
    os.remove(path)
    out = values.copy()
    nanoseconds = best_time(values, out, milliseconds)
    codes = numpy.nan_to_num(out.astype("float64"), nan=2)
    digest = (codes * (numpy.arange(values.size) % 251 + 1)).sum()
    print(json.dumps({"nanoseconds": nanoseconds, "digest": digest}), flush=True)
    while sys.stdin.readline():
        print(best_time(values, out, milliseconds), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], float(sys.argv[3]))
