"""A program written against a release keeps working.

tests/released/ has each release's interface, from scripts/interface.py. Never rewrite one.
"""

import inspect
import json
import runpy
from importlib import import_module

import pytest
from conftest import ROOT

RELEASES = sorted((ROOT / "tests" / "released").glob("*.json"))
POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")
TODAY = runpy.run_path(str(ROOT / "scripts" / "interface.py"))
REQUIRED = TODAY["REQUIRED"]

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.fixture(params=RELEASES, ids=lambda path: path.stem)
def release(request):
    return json.loads(request.param.read_text("utf-8"))


def by_name(parameters):
    kinds_and_rests = (parameter.split(" ", 1) for parameter in parameters)
    return {rest.split("=")[0]: (kind, rest.split("=", 1)[1]) for kind, rest in kinds_and_rests}


def call_breaks(old, new):
    """What would stop a call that was valid, or change its meaning."""
    if old is None:
        return []
    old, new = by_name(old), by_name(new or [])
    breaks = [f"lost {name}" for name in old if name not in new]
    was, now = ([n for n, (kind, _) in side.items() if kind in POSITIONAL] for side in (old, new))
    if now[: len(was)] != was:
        breaks.append(f"takes {now} in place of {was}")
    for name, (kind, default) in new.items():
        before = old.get(name, (kind, None))[1]
        if default == REQUIRED != before and not kind.startswith("VAR_"):
            breaks.append(f"needs {name}")
        elif before not in (None, REQUIRED, default):
            breaks.append(f"{name} defaults to {default}, not {before}")
    return breaks


def definition_breaks(module, name, old):
    if (value := getattr(module, name, None)) is None:
        return ["is gone"]
    breaks = call_breaks(old["call"], TODAY["parameters"](value))
    if "fields" in old and list(getattr(value, "_fields", ())) != old["fields"]:
        breaks.append("unpacks differently")
    for member, parameters in old.get("members", {}).items():
        if inspect.getattr_static(value, member, None) is None:
            breaks.append(f"lost {member}")
        elif parameters is not None:
            now = TODAY["parameters"](getattr(value, member))
            breaks += [f"{member} {why}" for why in call_breaks(parameters, now)]
    return breaks


def test_functions_and_classes(release):
    assert not [
        f"{path}.{name} {why}"
        for path, definitions in release["modules"].items()
        for module in [import_module(path)]
        for name, old in definitions.items()
        for why in definition_breaks(module, name, old)
    ]


def test_commands(release):
    today = TODAY["commands"]()
    for command, old in release["commands"].items():
        new = today[command]
        arguments = iter([p for p in new if not p["names"]])
        options = {name: p for p in new for name in p["names"]}
        kept = []
        for was in old:
            for now in [options[name] for name in was["names"]] or [next(arguments)]:
                assert was["required"] or now["default"] == was["default"], (command, was)
                assert now["flag"] == was["flag"], (command, was)
                assert now["required"] <= was["required"], (command, was)
                assert now["repeatable"] >= was["repeatable"], (command, was)
                assert set(now["choices"]) >= set(was["choices"]), (command, was)
                kept.append(now)
        assert not [p for p in new if p["required"] and p not in kept], command


def test_components(release):
    today = TODAY["components"]()
    for name, config in release["components"].items():
        assert {key: today[name][key] for key in config or ()} == (config or {})


@pytest.mark.parametrize(
    ("new", "breaks"),
    [
        (lambda a, b=1, *, c=2, d=3: 0, False),
        (lambda a=0, b=1, c=2: 0, False),
        (lambda b, a=1, *, c=2: 0, True),
        (lambda a, b=1: 0, True),
        (lambda a, b, *, c=2: 0, True),
        (lambda a, b=5, *, c=2: 0, True),
        (lambda a, b=1, *, c=2, d: 0, True),
    ],
)
def test_a_break_is_noticed(new, breaks):
    old = TODAY["parameters"](lambda a, b=1, *, c=2: 0)
    assert bool(call_breaks(old, TODAY["parameters"](new))) == breaks
