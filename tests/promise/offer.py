"""What this tree offers to scripts and models, as plain data. `make promise` records it.

A release's folder holds what it added or changed, so the folders together are the whole promise.
"""

import ast
import dataclasses
import importlib
import inspect
import json
import sys
import tempfile
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsApplication, QgsVectorLayer, QgsWkbTypes

import geonet_plugin
from tests.algorithms.everything import CHAINS, NAMES, algorithm_of, files_for, inputs_in
from tests.algorithms.running import run

HERE, PACKAGE = Path(__file__).parent, Path(geonet_plugin.__file__).parent
REQUIRED = "required"


def released(part):
    """(release, name, record) for every entry of the `algorithms` or the `library`."""
    return [
        (path.parent.name, name, record)
        for path in sorted(HERE.glob(f"*/{part}.json"))
        for name, record in json.loads(path.read_text("utf-8")).items()
    ]


def describe_algorithm(name, inputs, folder):
    """Its parameters and outputs, and the fields or bands of what it writes."""
    algorithm, files = algorithm_of(name), files_for(name, folder)
    results = run(name, **inputs[name], **files)
    return {
        "parameters": {
            parameter.name(): _describe_parameter(parameter)
            for parameter in algorithm.parameterDefinitions()
        },
        "outputs": {
            output.name(): _describe_output(output, results.get(output.name()))
            for output in algorithm.outputDefinitions()
        },
    }


def _describe_parameter(parameter):
    optional = bool(parameter.flags() & parameter.Flag.FlagOptional)
    default = parameter.defaultValue()
    record = {
        "type": parameter.type(),
        "default": REQUIRED if default is None and not optional else default,
    }
    if parameter.type() == "enum":
        record["options"] = dict(zip(map(str, range(99)), parameter.options()))
    return record


def _describe_output(output, result):
    record = {"type": output.type()}
    if result and output.type() == "outputVector":
        layer = QgsVectorLayer(result)
        record["geometry"] = QgsWkbTypes.displayString(layer.wkbType())
        record["fields"] = {field.name(): field.typeName() for field in layer.fields()}
    elif result and output.type() == "outputRaster":
        record["bands"] = gdal.Open(result).RasterCount
    return record


def public_names():
    """The dotted path of every module of `core`, of the names that it defines, and of `api`'s."""
    for path in sorted((PACKAGE / "core").rglob("*.py")):
        parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
        module = ".".join(parts).removesuffix(".__init__")
        yield module
        for statement in ast.parse(path.read_text("utf-8")).body:
            yield from (f"{module}:{name}" for name in _bound_by(statement) if name[0] != "_")
    if (PACKAGE / "api.py").exists():
        names = importlib.import_module("geonet_plugin.api").__all__
        yield from (f"geonet_plugin.api:{name}" for name in names)


def _bound_by(statement):
    if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
        return [statement.name]
    if isinstance(statement, (ast.Assign, ast.AnnAssign)):
        targets = getattr(statement, "targets", None) or [statement.target]
        nodes = (node for target in targets for node in ast.walk(target))
        return [node.id for node in nodes if isinstance(node, ast.Name)]
    return []


def find(path):
    module, _, name = path.partition(":")
    found = importlib.import_module(module)
    return getattr(found, name) if name else found


def describe_object(found):
    """A function's arguments; a class's arguments and members; of anything else, that it exists."""
    if inspect.isfunction(found) or inspect.ismethod(found):
        renamed = getattr(found, "renamed", None)  # by `moves.formerly`
        return {"arguments": _arguments(found), **({"renamed": renamed} if renamed else {})}
    if not (inspect.isclass(found) and found.__module__.startswith("geonet_plugin.")):
        return {}
    own = [base for base in found.__mro__ if base.__module__.startswith("geonet_plugin.")]
    names = {name for base in own for name in vars(base)}.union(*map(_attributes, own))
    members = {
        name: describe_object(getattr(found, name, None))
        for name in sorted(names)
        if name[0] != "_" or name in ("__call__", "__len__", "__iter__", "__getitem__")
    }
    has_arguments = inspect.isfunction(found.__init__) and not getattr(found, "_is_protocol", False)
    return {"members": members, **({"arguments": _arguments(found)} if has_arguments else {})}


def _attributes(kind):
    """Those that its instances get, as fields or by assignment to `self`."""
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    return {field.name for field in fields} | {
        node.attr
        for node in ast.walk(ast.parse(inspect.getsource(kind)))
        if isinstance(node, ast.Attribute)
        and isinstance(node.ctx, ast.Store)
        and getattr(node.value, "id", "") == "self"
    }


def _arguments(function):
    """Name, kind and default of each. A default that is an object is only known to exist."""

    def default(argument):
        if argument.default is argument.empty:
            return REQUIRED
        plain = isinstance(argument.default, (int, float, str, tuple, type(None)))
        return repr(argument.default) if plain else "object"

    arguments = inspect.signature(function).parameters.values()
    return [[argument.name, argument.kind.name, default(argument)] for argument in arguments]


def record(release):
    if (HERE / release / "library.json").exists():
        raise SystemExit(f"{release} is recorded already. Give another name, as in RELEASE=0.1.1.")
    with tempfile.TemporaryDirectory() as temporary:
        inputs = inputs_in(Path(temporary))
        algorithms = {
            name: describe_algorithm(name, inputs, Path(tempfile.mkdtemp(dir=temporary)))
            for name in NAMES + CHAINS
        }
    library = {path: describe_object(find(path)) for path in public_names()}
    (HERE / release).mkdir(exist_ok=True)
    for part, offered in (("algorithms", algorithms), ("library", library)):
        known = [(name, entry) for _, name, entry in released(part)]
        lines = [
            f"{json.dumps(name)}: {json.dumps(entry, ensure_ascii=False)}"
            for name, entry in offered.items()
            if (name, entry) not in known
        ]
        (HERE / release / f"{part}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(f"{sys.base_prefix}/share/qgis/python/plugins")
    importlib.import_module("processing.core.Processing").Processing.initialize()
    (plugin := geonet_plugin.classFactory(None)).initProcessing()
    record(sys.argv[1] if sys.argv[1:] else geonet_plugin.__version__)
