"""Each way to install, outside the checkout, running the main job."""

import ast
import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

from geonet_plugin import __version__
from geonet_plugin.formats.velocities.sample import write_sample
from scripts import package
from scripts.qgis_cli import PATH, PROGRAMS, ROOT, RunFailed, profile, run

START = """
import sys
sys.path += [f"{sys.base_prefix}/share/qgis/python{it}" for it in ("", "/plugins")]
from qgis.core import QgsApplication
application = QgsApplication([], True)
application.initQgis()
"""
MAIN_JOB = """
import geonet_plugin, processing
from geonet_plugin.provider import GeoNetProvider
provider = GeoNetProvider()
application.processingRegistry().addProvider(provider)
assert not provider.icon().pixmap(16).isNull()
read = processing.run("geonet:importvelocities", {"INPUT": "rates.csv", "OUTPUT": "s.gpkg"})
outputs = {"OUTPUT": "map.pdf", "REPORT": "map.html"}
processing.run("geonet:movementmap", {"INPUT": read["OUTPUT"], **outputs})
print(geonet_plugin.__file__)
"""
INSTALL_FROM_ZIP = """
import os, sys, traceback
try:
    import pyplugin_installer, qgis.utils
    from qgis.core import QgsApplication
    registry, before = QgsApplication.processingRegistry(), set(sys.modules)
    pyplugin_installer.instance().installFromZipFile(os.environ["ARCHIVE"])
    assert registry.algorithmById("geonet:movementmap")
    assert not {"scipy", "matplotlib"} & (set(sys.modules) - before)
    qgis.utils.unloadPlugin("geonet_plugin")
    assert not registry.providerById("geonet")
    assert not [name for name in sys.modules if name.startswith("geonet_plugin")]
except BaseException:
    traceback.print_exc(file=sys.__stderr__)
    os._exit(1)
os._exit(0)
"""


def in_the_window(folder, script, enabled=False, **variables):
    (folder / "code.py").write_text(script)
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    offline = "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    settings.write_text(offline + "[PythonPlugins]\ngeonet_plugin=true\n" * enabled)
    command = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--code",
        "code.py",
    ]
    environment = {**os.environ, "PATH": PATH, "PYTHONPATH": "", **variables}
    environment["QT_QPA_PLATFORM"] = "xcb"
    done = subprocess.run(
        ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", *command],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        timeout=400,
    )
    assert done.returncode == 0, done.stderr


def python(folder, script, *arguments, path=""):
    environment = {**os.environ, "PYTHONPATH": str(path), "QGIS_CUSTOM_CONFIG_PATH": str(folder)}
    # Qt may crash as the interpreter tears it down.
    ending = "\nimport os; sys.stdout.flush(); os._exit(0)"
    command = [PROGRAMS / "python3", "-c", START + script + ending, *arguments]
    done = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, text=True, timeout=200
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def clone(tmp_path):
    """The working tree's tracked and new files, as a repository of their own."""
    listing = ["git", "-c", "safe.directory=*", "ls-files", "-co", "--exclude-standard"]
    folder = tmp_path / "clone"
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).splitlines():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if (ROOT / name).exists():
            shutil.copy(ROOT / name, folder / name, follow_symlinks=False)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for step in (["init", "-q"], ["add", "."], ["commit", "-qm", "copy"]):
        subprocess.run([*git, *step], cwd=folder, check=True)
    return folder


def test_zip_installs_with_qgis_own_installer(tmp_path):
    archive = package.build(tmp_path)
    names = zipfile.ZipFile(archive).namelist()
    assert {name.split("/")[0] for name in names} == {"geonet_plugin"}
    assert {"geonet_plugin/LICENSE", "geonet_plugin/metadata.txt"} <= set(names)
    in_the_window(tmp_path, INSTALL_FROM_ZIP, ARCHIVE=str(archive))
    [installed] = tmp_path.rglob("plugins/geonet_plugin")
    with profile(installed) as environment:
        stations, sheet = tmp_path / "s.gpkg", tmp_path / "map.pdf"
        run(
            environment,
            "geonet:importvelocities",
            INPUT=write_sample(tmp_path / "r.csv"),
            OUTPUT=stations,
        )
        results = run(environment, "geonet:movementmap", INPUT=stations, OUTPUT=sheet)["results"]
        with pytest.raises(RunFailed, match="no field 'speed'"):
            run(environment, "geonet:movementmap", INPUT=stations, OUTPUT=sheet, VALUE="speed")
    assert results["SKILL"] > 0.8
    assert sheet.stat().st_size > 100_000


def test_a_checkout_without_symbolic_links_loads(tmp_path, clone):
    windows = tmp_path / "windows"
    subprocess.run(["git", "clone", "-qc", "core.symlinks=false", clone, windows], check=True)
    assert (windows / "geonet_plugin" / "icons").is_file()
    script = """
from pathlib import Path
from qgis.core import QgsSettings
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", "uk_UA")
from geonet_plugin.provider import GeoNetProvider
application.processingRegistry().addProvider(provider := GeoNetProvider())
for one in provider.algorithms():
    assert Path(one.svgIconPath()).is_file() and not one.displayName().isascii()
    assert Path(one.helpUrl()[len("file://"):]).is_file()
"""
    python(tmp_path, script, path=windows)
    with profile(windows / "geonet_plugin") as environment:
        run(environment, "geonet:loadsample", POINTS=tmp_path / "p.gpkg")
    assert (tmp_path / "p.gpkg").is_file()


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_gives_a_script_the_provider(tmp_path, clone, way):
    pip, site = [sys.executable, "-m", "pip", "-q"], tmp_path / "site"
    offline = ["--no-build-isolation", "--no-index"]
    source = f"git+file://{clone}"
    if way == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", tmp_path, clone], check=True)
        [source] = tmp_path.glob("*.whl")
    subprocess.run([*pip, "install", *offline, "--target", site, source], check=True)
    shutil.rmtree(clone)
    write_sample(tmp_path / "rates.csv")
    assert str(site) in python(tmp_path, MAIN_JOB, path=site)
    assert (tmp_path / "map.pdf").stat().st_size > 100_000
    assert all(
        (site / "geonet_plugin" / name).exists()
        for name in ("metadata.txt", "LICENSE", "i18n/geonet_uk.qm", "models")
    )


@pytest.mark.skipif(sys.base_prefix != "/usr", reason="the demo uses the system's QGIS")
def test_make_demo_says_where_the_map_is(clone):
    said = subprocess.check_output(["make", "-s", "demo"], cwd=clone, text=True)
    sheets = [clone / "build" / "demo" / f"synthetic{end}.pdf" for end in ("", "_horizontal")]
    assert re.findall(r"Map: +(.*)", said) == list(map(str, sheets))
    assert all(sheet.stat().st_size > 100_000 for sheet in sheets)


def test_loads_without_scipy_and_reports_without_matplotlib(tmp_path):
    write_sample(tmp_path / "rates.csv")
    script = (
        MAIN_JOB.split("outputs =")[0]
        + """
try:
    processing.run("geonet:covariance", {"INPUT": "s.gpkg", "OUTPUT": "c.csv", "REPORT": "c.html"})
except Exception as error:
    print(error)
"""
    )
    assert "apt install python3-scipy" in python(
        tmp_path, "sys.modules['scipy'] = None" + script, path=ROOT
    )
    python(tmp_path, "sys.modules['matplotlib'] = None" + script, path=ROOT)
    assert "apt install python3-matplotlib" in (tmp_path / "c.html").read_text()


def test_every_text_reaches_the_translator_and_comes_back(clone, tmp_path):
    sources = sorted((clone / "geonet_plugin").rglob("*.py"))
    calls = [
        node
        for path in sources
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    ]
    assert all(isinstance(call.args[0], ast.Constant) for call in calls)
    catalogue = clone / "i18n" / "geonet_fr.ts"
    subprocess.run(["pylupdate5", *sources, "-ts", catalogue], check=True)
    pattern = r'<source>([^<]*)</source>\s*<translation type="unfinished"></translation>'
    marked = re.sub(
        pattern, r"<source>\1</source><translation>«\1»</translation>", catalogue.read_text("utf-8")
    )
    catalogue.write_text(marked, "utf-8")
    subprocess.run(["lrelease", "-silent", catalogue], check=True)
    # They are too many for a command line.
    (tmp_path / "texts.json").write_text(json.dumps([call.args[0].value for call in calls]))
    script = """
import json
from qgis.core import QgsSettings
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", "fr_FR")
from geonet_plugin.provider import GeoNetProvider
from geonet_plugin.core.text import tr
provider = GeoNetProvider()
application.processingRegistry().addProvider(provider)
print(ascii([it.displayName() for it in provider.algorithms() if it.displayName()[0] != "«"]))
texts = json.load(open("texts.json"))
print(ascii([text for text in texts if tr(text) != f"«{text}»"]))
"""
    assert python(tmp_path, script, path=clone).split("\n")[:2] == ["[]", "[]"]


def test_one_version_everywhere():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", "utf-8")
    assert metadata["general"]["version"] == __version__
    assert (ROOT / "geonet_plugin/metadata.txt").read_bytes() == (
        ROOT / "metadata.txt"
    ).read_bytes()
