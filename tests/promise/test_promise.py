"""What was written against a release, or stored with it, works with this tree."""

import copy
import json

import numpy as np
import pytest

from geonet_plugin.formats.velocities.covariance import VelocityCovariance
from tests.algorithms.everything import algorithm_of
from tests.algorithms.running import TEMPORARY, column, run
from tests.promise import offer
from tests.promise.offer import (
    HERE,
    REQUIRED,
    describe_algorithm,
    describe_object,
    find,
    released,
)

POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def breaks(promised, offered, place=""):
    """All that is promised and no longer offered, and whatever a caller must now add."""
    if isinstance(promised, dict):
        for key, value in promised.items():
            if key == "arguments" and key in offered:
                renamed = offered.get("renamed", {})
                wanted = [[renamed.get(name, name), *rest] for name, *rest in value]
                yield from _argument_breaks(wanted, offered[key], place)
            elif key in offered:
                yield from breaks(value, offered[key], f"{place}/{key}")
            else:
                yield f"{place}/{key} is gone"
        if place == "/parameters":
            added = (name for name in offered if name not in promised)
            yield from (f"{name} is new and required" for name in added if _needed(offered[name]))
    elif promised != offered and promised != REQUIRED:
        yield f"{place} was {promised!r}, and is {offered!r}"


def _needed(parameter):
    return parameter["default"] == REQUIRED


def _argument_breaks(promised, offered, place):
    now = {
        name: (position, kind, default) for position, (name, kind, default) in enumerate(offered)
    }
    for position, (name, kind, default) in enumerate(promised):
        if name not in now:
            yield f"{place}/{name} is gone"
        elif kind in POSITIONAL and now[name][:2] != (position, kind):
            yield f"{place}/{name} has moved"
        else:
            yield from breaks(default, now[name][2], f"{place}/{name}")
    known = {name for name, *_ in promised}
    for name, kind, default in offered:
        if name not in known and default == REQUIRED and not kind.startswith("VAR_"):
            yield f"{place}/{name} is new and required"


@pytest.mark.parametrize(
    ("name", "promised"),
    [
        pytest.param(*entry, id=f"{release} {entry[0]}")
        for release, *entry in released("algorithms")
    ],
)
def test_an_algorithm_or_model_keeps_its_parameters_and_outputs(name, promised, inputs, tmp_path):
    assert list(breaks(promised, describe_algorithm(name, inputs, tmp_path))) == []


def test_a_saved_model_stays_valid_without_the_parameters_added_since():
    """A default is not enough: Model Builder calls a step invalid that lacks a mandatory one."""
    known = {}
    for _, name, promised in released("algorithms"):
        known.setdefault(name, set(promised["parameters"]))
    assert [
        f"{name}: {parameter.name()}"
        for name, names in known.items()
        for parameter in algorithm_of(name).parameterDefinitions()
        if parameter.name() not in names and not parameter.flags() & parameter.Flag.FlagOptional
    ] == []


def test_the_library_keeps_its_import_paths_names_and_arguments():
    assert [
        fault
        for _, path, promised in released("library")
        for fault in breaks(promised, describe_object(find(path)), path)
    ] == []


@pytest.mark.parametrize(
    "file", sorted(HERE.glob("*/covariance.npz")), ids=lambda path: path.parent.name
)
def test_a_stored_covariance_opens_whole_and_is_used(file):
    benchmarks, stored = file.with_name("benchmarks.geojson"), VelocityCovariance.load(file)
    assert stored.ids.tolist() == column(benchmarks, "id")
    assert stored.values == pytest.approx(column(benchmarks, "vu"), abs=1e-9)
    assert np.sqrt(stored.matrix.diagonal()) == pytest.approx(column(benchmarks, "su"), abs=1e-9)
    assert np.array_equal(stored.matrix, np.load(file)["covariance"])
    fit = json.loads(file.with_name("fit.json").read_text("utf-8"))
    results = run(
        "covariance", INPUT=benchmarks, VELOCITY_COVARIANCE=file, OUTPUT=TEMPORARY, **fit["given"]
    )
    assert {name: results[name] for name in fit["found"]} == pytest.approx(fit["found"], rel=1e-6)


def _swap(first, second):
    def change(entries):
        entries[first], entries[second] = entries[second], entries[first]

    return change


ADJUST, ANALYSE = "adjust", "geonet_plugin.core.network.analysis:analyse"


@pytest.mark.parametrize(
    ("entry", "keys", "change", "said"),
    [
        (ADJUST, "parameters", lambda found: found.pop("SIGMA"), "SIGMA is gone"),
        (ADJUST, "parameters", lambda found: found.update(X={"default": REQUIRED}), "X is new"),
        (ADJUST, "parameters CONFIDENCE", lambda found: found.update(default=99), "and is 99"),
        (ADJUST, "parameters SIGMA options", _swap("0", "1"), "options/0 was"),
        (ADJUST, "outputs OUTPUT fields", lambda found: found.pop("id"), "fields/id is gone"),
        (ANALYSE, "arguments", _swap(1, 2), "has moved"),
        (ANALYSE, "arguments", lambda found: found.pop(), "is gone"),
        (ANALYSE, "arguments", lambda found: found.append(["x", "KEYWORD_ONLY", REQUIRED]), "new"),
    ],
)
def test_each_kind_of_break_is_noticed(entry, keys, change, said):
    entries = released("algorithms") + released("library")
    promised = next(record for _, name, record in entries if name == entry)
    part = offered = copy.deepcopy(promised)
    for key in keys.split():
        part = part[key]
    change(part)
    assert said in " ".join(breaks(promised, offered))


def test_a_release_is_never_recorded_again():
    with pytest.raises(SystemExit, match="recorded already"):
        offer.record("0.1.0")
