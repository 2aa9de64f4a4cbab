"""Timing a command in a process of its own."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

import psutil

RELADJ = (sys.executable, "-m", "spacy_reladj")
# Numerical libraries would otherwise start threads of their own.
ONE_THREAD = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    gigabytes: float  # the peak, over the process and its children together

    def cells(self) -> dict[str, str]:
        return {
            "seconds": f"{self.seconds:.1f}",
            "CPU seconds": f"{self.cpu_seconds:.1f}",
            "peak GB": f"{self.gigabytes:.2f}",
        }


def measure(*command: object) -> Cost:
    before, start, peak = os.times(), time.perf_counter(), 0
    process = psutil.Popen(list(map(str, command)), env=ONE_THREAD, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            peak = max(peak, sum(p.memory_info().rss for p in [process, *process.children(True)]))
        except psutil.NoSuchProcess:
            continue
        time.sleep(0.1)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    after = os.times()
    cpu = (
        after.children_user + after.children_system - before.children_user - before.children_system
    )
    return Cost(time.perf_counter() - start, cpu, peak / 1e9)
