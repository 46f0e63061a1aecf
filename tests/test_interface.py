"""The released interface, pinned in data/interface.json. Add to that file; never change what is in it."""

import inspect
import json
from configparser import ConfigParser

import pytest
from oracles import ROOT
from qgis.core import QgsExpression
from support import algorithm_named, parameters_for, run

import gk_tools.core
from gk_tools.core.methods import METHODS

PINNED = json.loads((ROOT / "tests" / "data" / "interface.json").read_text(encoding="utf-8"))


def described(parameter):
    """Type, default, whether it may be left out, and options."""
    default = parameter.defaultValue()
    is_optional = bool(parameter.flags() & parameter.Flag.FlagOptional)
    return [parameter.type(), default, is_optional, *getattr(parameter, "options", list)()]


@pytest.mark.parametrize("name", PINNED["algorithms"])
def test_algorithms(name, folder):
    algorithm, pinned = algorithm_named(name), PINNED["algorithms"][name]
    now = {parameter.name(): described(parameter) for parameter in algorithm.parameterDefinitions()}
    for key, old in pinned["parameters"].items():
        kind, default, is_optional, *options = now.pop(key)[: len(old)]
        # A parameter that was needed may become optional, but not the other way round.
        assert [kind, default, is_optional and old[2], *options] == old, key
    assert all(default is not None or is_optional for _, default, is_optional, *_ in now.values()), (
        "old scripts omit these"
    )
    assert set(pinned["outputs"]) <= {output.name() for output in algorithm.outputDefinitions()}
    extras = {"EXTRAS": [0, 1, 2, 3, 4]} if name == "addgkcoordinates" else {}
    result = run(name, **parameters_for(name, folder), **extras)
    fields = result.layer.fields().names() if pinned["fields"] else []
    assert [field for field in fields if field in pinned["fields"]] == pinned["fields"]


@pytest.mark.parametrize("name", PINNED["in_place"])
def test_in_place_pickers(name):
    algorithm = algorithm_named(name, {"IN_PLACE": True})
    assert all(algorithm.parameterDefinition(picker) for picker in PINNED["in_place"][name])


@pytest.mark.parametrize("name", PINNED["functions"])
def test_expression_functions(name):
    arguments = QgsExpression.Functions()[QgsExpression.functionIndex(name)].parameters()
    old = PINNED["functions"][name]
    assert [argument.name() + "?" * argument.optional() for argument in arguments[: len(old)]] == old
    assert all(argument.optional() for argument in arguments[len(old) :])


def test_the_library():
    assert set(PINNED["core"]) <= set(gk_tools.core.__all__)
    assert list(METHODS)[: len(PINNED["methods"])] == PINNED["methods"]
    for name, old in PINNED["signatures"].items():
        owner, _, method = name.partition(".")
        function = getattr(getattr(gk_tools.core, owner), method or "__init__")
        assert list(inspect.signature(function).parameters)[1 : len(old) + 1] == old


def test_the_metadata():
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert all(general[key] for key in ("name", "description", "about", "author", "email", "repository", "tracker"))
    assert (ROOT / general["icon"]).is_file()
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")
