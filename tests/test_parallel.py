"""Several processes and a Dask cluster give the result of one process."""

import json
import os
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
from conftest import ROOT, run_python
from distributed import Client

from spacy_reladj import parallel
from spacy_reladj.corpus import tagging
from spacy_reladj.corpus.learned import FILE
from spacy_reladj.errors import ReladjError
from spacy_reladj.progress import Progress

DEMO = ROOT / "assets" / "demo"
BLANK = ("--lang", "fr", "--model", "blank")
GLOSSARY = (
    "glossary",
    DEMO / "fr",
    DEMO / "en",
    "--from",
    "fr",
    "--to",
    "en",
    "--model",
    "blank",
    "--target-model",
    "blank",
)


@pytest.fixture
def corpus(write, monkeypatch):
    """Many shards, and enough adjectives and terms for those stages to fork too."""
    monkeypatch.setattr(tagging, "SHARD_LENGTH", 300)
    monkeypatch.setattr(parallel, "SHARE", 2)
    lines = [
        line
        for path in sorted((DEMO / "fr").iterdir())
        for line in path.read_text("utf-8").splitlines()
    ]
    return write("c.jsonl", "".join(json.dumps({"text": line}) + "\n" for line in lines * 12))


@pytest.mark.parametrize("fork", [True, False])
def test_jobs_do_not_change_the_result(reladj, corpus, tmp_path, monkeypatch, fork):
    monkeypatch.setattr(parallel, "CAN_FORK", fork and parallel.CAN_FORK)
    for jobs in (1, 2):
        reladj("learn", corpus, *BLANK, "-j", jobs, "-o", tmp_path / str(jobs))
    for name in (FILE, "review.tsv"):
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "2" / name).read_bytes()


def test_jobs_do_not_change_a_glossary_or_annotations(reladj, corpus):
    assert reladj(*GLOSSARY, "-j", 1).out == reladj(*GLOSSARY, "-j", 3).out
    annotate = ("annotate", corpus, *BLANK, "--to", "en")
    assert reladj(*annotate).out == reladj(*annotate, "-j", 2).out


def test_a_dead_worker_is_reported():
    with pytest.raises(ReladjError, match="worker process died"):
        list(parallel.in_processes(os._exit, [1, 1], 2))


def free_address():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()


@pytest.fixture
def cluster(tmp_path):
    host, port = free_address()
    address = f"tcp://{host}:{port}"
    with ExitStack() as stack:

        def start(role, *arguments):
            command = [
                sys.executable,
                "-m",
                f"distributed.cli.dask_{role}",
                "--host",
                host,
                "--no-dashboard",
            ]
            local = ["--dashboard-address", f"{host}:0"]
            process = subprocess.Popen(
                [*command, *local, *arguments], stderr=subprocess.DEVNULL, cwd=tmp_path
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", str(port))
        workers = [start("worker", address, "--no-nanny", "--nthreads", "2") for _ in range(2)]
        with Client(address, timeout=60) as client:
            client.wait_for_workers(2, timeout=60)
        yield address, workers, scheduler


def test_dask_survives_a_killed_worker(reladj, corpus, cluster, tmp_path):
    address, workers, _ = cluster

    class Killing(Progress):
        def track(self, items, label, total=None):
            for done, item in enumerate(items):
                if done == 3:
                    workers[0].send_signal(signal.SIGKILL)
                yield item

    local = tagging.count_corpus(corpus, "fr", "blank", parallel.Run())
    assert (
        tagging.count_corpus(corpus, "fr", "blank", parallel.Run(Killing(), scheduler=address))
        == local
    )
    assert workers[0].wait() == -signal.SIGKILL

    reladj("learn", corpus, *BLANK, "-o", tmp_path / "here")
    reladj("learn", corpus, *BLANK, "-o", tmp_path / "there", "--scheduler", address)
    assert (tmp_path / "here" / FILE).read_bytes() == (tmp_path / "there" / FILE).read_bytes()
    assert reladj(*GLOSSARY, "--scheduler", address).out == reladj(*GLOSSARY).out


LOSING = """import os, signal, sys
from spacy_reladj import parallel
from spacy_reladj.cli import console, main
from spacy_reladj.corpus import tagging
tagging.SHARD_LENGTH, parallel.PATIENCE_SECONDS = 300, 3
victims = list(map(int, sys.argv.pop().split()))
def track(self, items, *_):
    for item in items:
        while victims:
            os.kill(victims.pop(), signal.SIGKILL)
        yield item
console.ConsoleProgress.track = track
main()"""


@pytest.mark.parametrize(("lost", "cause"), [("workers", "no worker"), ("scheduler", "Lost the")])
def test_a_lost_cluster_is_an_error(corpus, cluster, tmp_path, lost, cause):
    address, workers, scheduler = cluster
    victims = " ".join(str(p.pid) for p in (workers if lost == "workers" else [scheduler]))
    arguments = ("learn", corpus, *BLANK, "-o", tmp_path / "out", "--scheduler", address, victims)
    done = subprocess.run(
        [sys.executable, "-c", LOSING, *arguments], capture_output=True, text=True, timeout=120
    )
    assert done.returncode == 1 and "Traceback" not in done.stderr, done.stderr
    assert cause in done.stderr.splitlines()[-1] and not (tmp_path / "out").exists()


def test_windows_gets_no_more_workers_than_it_can_wait_on(monkeypatch):
    asked = []

    def pool(jobs, *_, **__):
        asked.append(jobs)
        return ThreadPoolExecutor(1)

    monkeypatch.setattr(parallel, "ProcessPoolExecutor", pool)
    monkeypatch.setattr(parallel, "sys", SimpleNamespace(platform="win32"))
    assert list(parallel.in_processes(abs, [-1], 128)) == [1] and asked == [61]


def test_an_absent_scheduler(reladj, corpus, tmp_path, monkeypatch):
    monkeypatch.setattr(parallel, "CONNECT_SECONDS", 0.2)
    address = "tcp://{}:{}".format(*free_address())
    result = reladj("learn", corpus, *BLANK, "-o", tmp_path / "out", "--scheduler", address, code=1)
    assert "Cannot reach a Dask scheduler" in result.err


@pytest.mark.skipif(not parallel.CAN_FORK, reason="Only a fork has hooks.")
def test_ctrl_c_during_a_fork_is_not_lost():
    code = """import os, signal
from spacy_reladj.parallel import in_processes
signal.signal(signal.SIGINT, signal.default_int_handler)
os.register_at_fork(after_in_parent=lambda: signal.raise_signal(signal.SIGINT))
try:
    list(in_processes(abs, [1, 2], 2))
except KeyboardInterrupt:
    print("stopped")"""
    assert run_python(code) == "stopped"
