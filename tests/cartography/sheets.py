"""Printing a sheet, and reading it back as a person or another program would."""

import re
import subprocess
from dataclasses import dataclass
from html import unescape
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry, QgsProject

from tests.algorithms.running import Log, run, shapes, vector, write_raster

PLACE = (400_000, 5000, 0, 5_200_000, 0, -5000)
UTM = "EPSG:32633"


def project_at(path):
    project = QgsProject()
    assert project.read(str(path))
    return project, project.layoutManager().printLayouts()[0]


def layer_of(project, name):
    [layer] = project.mapLayersByName(name)
    return layer


def ramp(folder, shape=(30, 50), crs=UTM, transform=PLACE):
    """From -4 to 4 mm/yr, west to east, with an error of 0.5."""
    velocity = np.tile((np.arange(shape[1]) + 0.5) / shape[1] * 8 - 4, (shape[0], 1))
    return {
        "VELOCITY": write_raster(folder / "v.tif", velocity, transform, crs),
        "ERROR": write_raster(folder / "e.tif", np.full(shape, 0.5), transform, crs),
    }


def boxes(*corners, crs=UTM, **columns):
    """A polygon layer from (west, south, east, north) in km."""
    rings = [np.array(box)[[0, 1, 2, 1, 2, 3, 0, 3, 0, 1]].reshape(5, 2) * 1e3 for box in corners]
    texts = [", ".join(f"{x} {y}" for x, y in ring) for ring in rings]
    return vector("Polygon", [f"POLYGON(({text}))" for text in texts], crs, **columns)


@dataclass
class Printed:
    pdf: Path
    project: QgsProject
    layout: object
    log: Log

    def item(self, name):
        return self.layout.itemById(name)

    def area(self, name):
        return QgsGeometry.unaryUnion(shapes(layer_of(self.project, name)))

    def legend(self, name):
        rules = layer_of(self.project, name).renderer().rootRule().children()
        return [(rule.label(), rule.symbol().color().name()) for rule in rules]

    def text(self, page=1):
        command = ["pdftotext", "-raw", "-f", str(page), "-l", str(page), self.pdf, "-"]
        return " ".join(subprocess.check_output(command, text=True).split())

    def words(self):
        """The texts, and their (words, 4) boxes."""
        page = subprocess.check_output(["pdftotext", "-bbox", self.pdf, "-"], text=True)
        found = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)
        return [unescape(row[4]) for row in found], np.array([row[:4] for row in found], float)


def printed(folder, algorithm="maplayout", **parameters):
    files, log = {"OUTPUT": folder / "m.pdf", "PROJECT": folder / "m.qgz"}, Log()
    run(algorithm, log, **parameters, **files)
    return Printed(files["OUTPUT"], *project_at(files["PROJECT"]), log)
