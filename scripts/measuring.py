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
    gigabytes: float  # the peak resident size, summed over the process and its children
    shared_once: float  # the same, with pages that forked processes share counted once

    def cells(self) -> dict[str, str]:
        return {
            "seconds": f"{self.seconds:.1f}",
            "CPU seconds": f"{self.cpu_seconds:.1f}",
            "peak GB": f"{self.gigabytes:.2f}",
            "with shared pages once": f"{self.shared_once:.2f}",
        }


def measure(*command: object) -> Cost:
    before, start, peak, once = os.times(), time.perf_counter(), 0, 0
    process = psutil.Popen(list(map(str, command)), env=ONE_THREAD, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            sizes = [p.memory_full_info() for p in [process, *process.children(True)]]
        except psutil.NoSuchProcess:
            continue
        peak = max(peak, sum(size.rss for size in sizes))
        once = max(once, sum(getattr(size, "pss", size.rss) for size in sizes))
        time.sleep(0.3)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    after = os.times()
    cpu = (
        after.children_user + after.children_system - before.children_user - before.children_system
    )
    return Cost(time.perf_counter() - start, cpu, peak / 1e9, once / 1e9)
