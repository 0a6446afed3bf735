"""The tutorial and the models in the QGIS window, with the dialogs as they open."""

from pathlib import Path

import numpy as np
import processing
from driving import drive, press_run, screenshot, settle, start_afresh, tree, wait
from processing.core.ProcessingResults import resultsList
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialogButtonBox, QGroupBox, QPushButton
from qgis.utils import iface

project = QgsProject.instance()
QUICK = {"ADAPTIVE": 1, "COVARIANCE": 2}


def layer(name):
    [found] = project.mapLayersByName(name)
    return found


def legend(name):
    model = iface.layerTreeView().layerTreeModel()
    node = project.layerTreeRoot().findLayer(layer(name))
    return [str(row.data(0)) for row in model.layerLegendNodes(node)]


def printed(name):
    exporter = QgsLayoutExporter(project.layoutManager().layoutByName(name))
    image = exporter.renderPageToImage(0, dpi=60)
    return np.frombuffer(image.bits().asstring(image.sizeInBytes()), np.uint8).astype(int)


def click_open_the_layout(title):
    def messages():
        return [item for item in iface.messageBar().items() if f"'{title}'" in item.text()]

    wait(messages)
    [button] = messages()[0].findChildren(QPushButton)
    button.click()
    wait(iface.openLayoutDesigners)
    [designer] = iface.openLayoutDesigners()
    designer.window().setGeometry(0, 0, 1400, 900)
    designer.view().zoomFull()
    for _ in range(8):  # the maps are drawn in the background
        settle()
    return designer


def tutorial():
    press_run("loadsample")
    screenshot("1 sample")
    press_run("levellingvelocities")
    screenshot("2 velocities")
    assert [name for name, _ in tree()[:3]] == ["Velocities", "Residuals", "Sample points"]

    _, log = press_run("collocation")
    screenshot("3 collocation")
    assert "full covariance of the velocities is used" in log
    assert tree()[:4] == [
        ("Stations with residuals", True),
        ("Sample fault", True),
        ("Velocity", True),
        ("Error", False),
    ]
    assert legend("Velocity")[0] == "Vertical velocity, mm/yr"

    press_run("contours")
    screenshot("4 contours")
    shades = layer("Velocity").renderer().shader().rasterShaderFunction().colorRampItemList()
    assert layer("Contours").uniqueValues(0) == {shade.value for shade in shades[:-1]}
    assert "zero line" in legend("Contours")

    made, _ = press_run("maplayout")
    screenshot("5 map")
    assert tree()[0] == ("Crustal movement", True)
    inside = dict(tree(project.layerTreeRoot().children()[0]))
    assert all(inside[name] for name in ("Stations", "Faults", "Isolines", "Not significant"))
    entries = {entry.name: entry.filename for entry in resultsList.getResults()}
    assert entries.keys() == {
        "Report of the levelling",
        "Report of the collocation",
        "Map sheet: Crustal movement",
    }
    assert entries["Map sheet: Crustal movement"] == made["OUTPUT"]

    designer = click_open_the_layout("Crustal movement")
    designer.window().grab().save("6 layout.png")
    assert layer("Isolines") in designer.layout().itemById("Map").layers()
    designer.close()


def second_run():
    start_afresh()
    processing.runAndLoadResults(
        "geonet:loadsample", {"SAMPLE": 0, "POINTS": "memory:", "OBSERVATIONS": "memory:"}
    )
    press_run("levellingvelocities")
    files = {
        name: str(Path(f"map.{kind}").absolute())
        for name, kind in (("OUTPUT", "pdf"), ("PROJECT", "qgz"))
    }
    press_run("movementmap", **QUICK, **files)
    first = printed("Crustal movement")
    press_run("movementmap", **QUICK, **files, INTERVAL=1.0, RAMP="-Spectral")
    screenshot("7 second run")
    assert [name for name, _ in tree()[:2]] == ["Crustal movement (2)", "Crustal movement"]
    assert np.abs(first - printed("Crustal movement")).max() < 20
    assert np.abs(first - printed("Crustal movement (2)")).max() > 100


def series():
    """After `second_run`."""
    halves = QgsVectorLayer("Polygon?crs=EPSG:32635&field=name:string", "halves", "memory")
    for name, west in (("West", 400e3), ("East", 440e3)):
        half = QgsFeature()
        half.setAttributes([name])
        half.setGeometry(QgsGeometry.fromRect(QgsRectangle(west, 5500e3, west + 40e3, 5560e3)))
        halves.dataProvider().addFeature(half)
    project.addMapLayer(halves)
    press_run("movementmap", **QUICK, SERIES=halves, TITLE="Halves")
    designer = click_open_the_layout("Halves")
    designer.window().grab().save("7 series.png")
    layout = project.layoutManager().layoutByName("Halves")
    assert layout.atlas().coverageLayer() is layer("Sheets")
    assert layout.atlas().next()
    assert layout.itemById("Sheet name").currentText() == "East (2 of 2)"
    assert abs(layout.itemById("Map").extent().center().x() - 460e3) < 1
    designer.close()


def models():
    for sample, name, layers in (
        (0, "levellingtomap", ["Crustal movement", "Velocities", "Contours", "Velocity"]),
        (
            1,
            "heightstocontours",
            ["Summits, pits and saddles", "Ridges and valleys", "Contours", "DEM"],
        ),
        (4, "surveytoplan", ["Ridges and valleys", "Contours", "Hillshade", "DEM"]),
        (2, "checkandadjust", ["Adjusted points", "Misclosures", "Residuals", "Error figures"]),
    ):
        start_afresh()
        press_run("loadsample", SAMPLE=sample)
        screenshot(f"8 sample for {name}")
        made, _ = press_run(name)
        screenshot(f"9 {name}")
        assert project.crs().isValid() and project.crs() == layer("Sample points").crs()
        assert [name for name, _ in tree() if not name.startswith("Sample")] == layers, tree()
        assert "Band 1" not in " ".join(row for name in layers[1:] for row in legend(name))
        assert sample or Path(made["maplayout:project"]).is_file()
    assert resultsList.getResults()[-1].name == "Report of the adjustment"

    start_afresh()
    file = press_run("loadsample", SAMPLE=3)[0]["FIELD_FILE"]
    press_run("fieldtocoordinates", INPUT=file, CONTROL=layer("Sample points").id())
    screenshot("9 fieldtocoordinates")
    plan = ["Adjusted points", "Misclosures", "Residuals", "Error ellipses", "Sample points"]
    assert [name for name, _ in tree()] == plan and layer(plan[0]).featureCount() == 66


def horizontal():
    start_afresh()
    file = press_run("loadsample", SAMPLE=5)[0]["VELOCITY_FILE"]
    press_run("eulerpole", PLATE=4)
    screenshot("10 less the plate")
    _, log = press_run("horizontalfield", CELL_SIZE=1e4)
    assert "260 stations" in log
    screenshot("11 horizontal field")
    assert {"Arrows", "Strain crosses", "Strain rate"} < {name for name, _ in tree()}
    made, log = press_run("horizontalmap", TITLE="Strain")
    assert "260 stations" in log and not made["ROTATED"]  # not of the field's arrows
    screenshot("12 horizontal map")
    designer = click_open_the_layout("Strain")
    designer.window().grab().save("13 horizontal layout.png")
    designer.close()
    start_afresh()
    press_run("velocitiestostrain", INPUT=file)
    screenshot("14 velocitiestostrain")
    assert tree()[0] == ("Crustal movement", True)


class Browser(QObject):
    opened = None

    @pyqtSlot(QUrl)
    def open(self, address):
        self.opened = address


def dialogs():
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    for algorithm in QgsApplication.processingRegistry().providerById("geonet").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        [folded] = dialog.mainWidget().findChildren(QGroupBox)
        widgets = [wrapper.wrappedWidget() for wrapper in dialog.mainWidget().wrappers.values()]
        assert len(widgets) == len(algorithm.parameterDefinitions())
        assert sum(not folded.isAncestorOf(widget) for widget in widgets) <= 10, algorithm.id()
        dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
        assert algorithm.id() in Path(browser.opened.toLocalFile()).read_text("utf-8")
        dialog.close()


def copy_of_a_model():
    [action] = [one for one in ProviderContextMenuActions.actions if "Copy" in (one.name or "")]
    registry = QgsApplication.processingRegistry()
    action.setData(registry.algorithmById("geonet:adjust"), None)
    assert not action.isEnabled()
    action.setData(registry.algorithmById("geonet:levellingtomap"), None)
    assert action.isEnabled()
    designer = action.execute()
    settle()
    designer.grab().save("10 designer.png")
    model = designer.model()
    assert not model.sourceFilePath()
    assert model.validate() == (True, [])
    model.removeChildAlgorithm("contours")
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    assert model.toFile(str(folder / "mine.model3"))
    designer.update_model.emit()
    designer.hide()
    start_afresh()
    press_run("loadsample")
    tables = {"POINTS": layer("Sample points"), "OBSERVATIONS": layer("Sample observations")}
    press_run(f"model:{model.name()}", **tables)
    assert tree()[0][0] == "Crustal movement"
    assert not project.mapLayersByName("Contours")
    assert "Report of the levelling" in [entry.name for entry in resultsList.getResults()[-2:]]


def play(names):
    drive(*(globals()[name] for name in names.split()))
