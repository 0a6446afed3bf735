"""What the plugin repository and QGIS 4 ask of the code, and that the limits hold."""

import ast
import configparser
import enum
import html
import importlib
import re
import subprocess
import sys
import zipfile

import pytest
from qgis.PyQt.QtCore import QTranslator

from scripts import manual, package
from scripts.qgis_cli import ROOT
from tests.test_installing import python

SOURCES = sorted((ROOT / "geonet_plugin").rglob("*.py"))
QT6_STUBS = ROOT / ".venv" / "qt6" / "PyQt6"


def dotted(node):
    if isinstance(node, ast.Attribute):
        return (start := dotted(node.value)) and [*start, node.attr]
    return [node.id] if isinstance(node, ast.Name) else None


def qt6_faults(source):
    """Unscoped enum values, and Qt names that PyQt6 lacks."""
    tree, names = ast.parse(source), {"q": importlib.import_module("qgis.core")}
    for node in ast.walk(tree):
        module = getattr(node, "module", None) or ""
        if "PyQt5" in ast.dump(node) and isinstance(node, (ast.Import, ast.ImportFrom)):
            yield "PyQt5"
        if module.startswith("qgis."):
            for alias in node.names:
                names[alias.name] = getattr(importlib.import_module(module), alias.name, None)
                stubs = QT6_STUBS / f"{module.rpartition('.')[2]}.pyi"
                if ".PyQt." in module and f"\nclass {alias.name}(" not in stubs.read_text():
                    yield alias.name
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and node.attr in ("exec_", "print_"):
            yield node.attr
        if (chain := dotted(node)) and chain[0] in names and len(chain) > 1:
            owner, value = None, names[chain[0]]
            for name in chain[1:]:
                owner, value = value, getattr(value, name, None)
            is_member = isinstance(value, enum.Enum) or type(type(value)).__name__ == "enumtype"
            if is_member and owner is not type(value):
                yield ".".join(chain)


def test_the_qt6_check_can_fail():
    source = "from qgis.PyQt.QtCore import QRegExp, Qt\nimport PyQt5\n"
    source += "Qt.red, q.QgsWkbTypes.Point, a.exec_()"
    assert set(qt6_faults(source)) == {"QRegExp", "PyQt5", "Qt.red", "q.QgsWkbTypes.Point", "exec_"}


def test_the_code_passes_the_qt6_check():
    assert [
        (path.name, fault) for path in SOURCES for fault in qt6_faults(path.read_text("utf-8"))
    ] == []


def test_the_zip_meets_the_repositorys_rules(tmp_path):
    path = package.build(tmp_path)
    archive = zipfile.ZipFile(path)
    allowed = (
        ".py",
        ".html",
        ".svg",
        ".png",
        ".qm",
        ".model3",
        ".qpt",
        "/metadata.txt",
        "/LICENSE",
    )
    assert path.stat().st_size < 25e6
    assert all(name.endswith(allowed) and "/." not in name for name in archive.namelist())
    assert {f"geonet_plugin/i18n/geonet_{language}.qm" for language in ("ru", "uk")} <= set(
        archive.namelist()
    )
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("geonet_plugin/metadata.txt").decode())
    required = (
        "name description version qgisMinimumVersion author email about tracker repository homepage"
    )
    assert all(metadata["general"].get(key) for key in required.split())
    assert f"geonet_plugin/{metadata['general']['icon']}" in archive.namelist()
    archive.extractall(tmp_path / "unpacked")
    found = subprocess.run(
        [sys.executable, "-m", "bandit", "-qr", tmp_path / "unpacked"],
        capture_output=True,
        text=True,
    )
    assert found.returncode == 0, found.stdout


def test_the_zip_has_a_manual_whose_links_need_no_network(tmp_path, provider):
    zipfile.ZipFile(package.build(tmp_path)).extractall(tmp_path)
    folder = tmp_path / "geonet_plugin" / "docs" / "html"
    texts = {page.name: page.read_text("utf-8") for page in folder.iterdir()}
    assert texts == manual.pages(provider), "run 'make reference'"
    assert {one.helpUrl().rpartition("/")[2] for one in provider.algorithms()} < texts.keys()
    for name, text in texts.items():
        assert not re.search(r'src="\w+:', text)
        for file, anchor in re.findall(r'(?:href|src)="([^":#]*)(?:#([^"]*))?"', text):
            assert (folder / (file or name)).is_file(), (name, file)
            assert not anchor or f'id="{anchor}"' in texts[file or name], (name, anchor)


PAST_THE_LIMITS = """
import resource
import numpy as np
from pathlib import Path
from geonet_plugin.provider import GeoNetProvider
from geonet_plugin.formats.network.gama.writing import write_gama
from benchmarks.network import jittered_grid
from tests.algorithms.running import *
application.processingRegistry().addProvider(provider := GeoNetProvider())
Path("huge.vrt").write_text(
    '<VRTDataset rasterXSize="90000" rasterYSize="90000"><GeoTransform>0,1,0,0,0,-1</GeoTransform>'
    '<VRTRasterBand dataType="Float32"/></VRTDataset>'
)
dem = write_raster("dem.tif", np.eye(50) * 1000, (5e5, 10, 0, 52e5, 0, -10))
write_gama(Path("large.gkf"), jittered_grid(45))
stations, many = points(**sample(30)), points(**sample(6001))
zigzag = ",".join(f"{20 + at / 1000} {46 + at % 2 / 100}" for at in range(4000))
fault = vector("LineString", [f"LINESTRING({zigzag})"])
crowd = points(*np.indices((50, 50)).reshape(2, -1), "")
with open("/proc/self/statm") as file:
    used = int(file.read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 10**9,) * 2)
for name, output, parameters in (
    ("characteristiclines", "LINES", {"INPUT": "huge.vrt"}),
    ("resampledem", "OUTPUT", {"INPUT": dem, "CELL_SIZE": 1e-4}),
    ("contours", "OUTPUT", {"INPUT": dem, "INTERVAL": 1e-4}),
    ("collocation", "OUTPUT", {"INPUT": stations, "CELL_SIZE": 1}),
    ("collocation", "OUTPUT", {"INPUT": many, "METHOD": 1}),
    ("collocation", "OUTPUT", {"INPUT": stations, "BARRIERS": fault}),
    ("adjustfile", "OUTPUT", {"INPUT": "large.gkf", "METHOD": 1}),
    ("designnetwork", "POINTS", {"ROWS": 2000, "COLUMNS": 2000}),
    ("designnetwork", "POINTS", {"INPUT": crowd, "RANGE": 99}),
):
    try:
        run(name, **parameters, **{output: TEMPORARY})
    except Exception as error:
        print("refused:", error)
"""


def test_past_a_limit_the_refusal_needs_no_memory(tmp_path):
    said = python(tmp_path, PAST_THE_LIMITS, path=f"{ROOT}:{':'.join(sys.path)}")
    refusals = re.findall("refused: (.*)", said)
    assert len(refusals) == 9
    assert not [said for said in refusals if "memory ran out" in said or not re.search(r"\d", said)]


@pytest.mark.parametrize(
    "page", sorted([ROOT / "README.md", *ROOT.glob("docs/*.md")]), ids=lambda page: page.name
)
def test_the_links_of_the_manual_lead_somewhere(page):
    targets = re.findall(r"]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("language", ["ru", "uk"])
def test_a_translation_is_complete_and_keeps_its_placeholders(language):
    def placeholders(text):
        """In these languages a comma is decimal, so thousands are not separated."""
        return sorted(
            field.replace(":,}", "}").replace(":,", ":")
            for field in re.findall(r"\{[^}]*\}+", text)
        )

    wanted = {
        node.args[0].value
        for path in SOURCES
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    }
    catalogue = (ROOT / "i18n" / f"geonet_{language}.ts").read_text("utf-8")
    pairs = re.findall(r"<source>([^<]*)</source>\s*<translation>([^<]+)</translation>", catalogue)
    found = {html.unescape(source): html.unescape(text) for source, text in pairs}
    assert found.keys() == wanted, "run 'make translations', and translate what is new"
    compiled = QTranslator()
    assert compiled.load(str(ROOT / "i18n" / f"geonet_{language}.qm"))
    assert {source: compiled.translate("@default", source.encode()) for source in found} == found
    assert [
        source
        for source, text in found.items()
        if placeholders(source) != placeholders(text) or ":," in text
    ] == []
