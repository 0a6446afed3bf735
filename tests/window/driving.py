"""What a user does in the QGIS window. It is imported inside QGIS, by the scripts beside it."""

import os
import sys
import time
import traceback

import processing
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QTextEdit
from qgis.utils import iface


def wait(done, seconds=120):
    end = time.monotonic() + seconds
    while not done():
        assert time.monotonic() < end, "timed out"
        QApplication.processEvents()
        time.sleep(0.01)


def settle():
    """Until the canvas is drawn."""
    end = time.monotonic() + 0.25
    wait(lambda: time.monotonic() > end and not iface.mapCanvas().isDrawing())


def press_run(name, **changes):
    """In the algorithm's dialog, as it opens but for the `changes`. Returns results and log."""
    dialog = processing.createAlgorithmDialog(name if ":" in name else f"geonet:{name}", changes)
    outcomes = []
    dialog.algorithmFinished.connect(lambda *outcome: outcomes.append(outcome))
    dialog.show()
    settle()
    dialog.grab().save(f"dialog {name.rpartition(':')[2]}.png")
    dialog.runButton().click()
    wait(lambda: outcomes)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert outcomes[0][0], log
    dialog.close()
    return outcomes[0][1], log


def screenshot(name):
    settle()
    iface.mainWindow().grab().save(f"{name}.png")


def tree(group=None):
    """The names in the layer panel from the top, each with whether it is ticked."""
    group = group or QgsProject.instance().layerTreeRoot()
    return [(node.name(), node.itemVisibilityChecked()) for node in group.children()]


def start_afresh():
    QgsProject.instance().clear()
    iface.messageBar().clearWidgets()
    settle()


def drive(*scenes):
    """Plays them once the window is up, and ends QGIS with 0 if none fails."""

    def fail(text):
        print(text, file=sys.__stderr__, flush=True)
        os._exit(1)

    def refuse_questions():
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            fail(f"QGIS asks: {box.text()}")

    def play():
        try:
            iface.mainWindow().setGeometry(0, 0, 1400, 900)
            for scene in scenes:
                scene()
        except BaseException:
            fail(traceback.format_exc())
        os._exit(0)

    sys.excepthook = lambda *error: fail("".join(traceback.format_exception(*error)))
    watch = QTimer(iface.mainWindow(), timeout=refuse_questions)
    watch.start(500)
    QTimer.singleShot(500, play)
