"""What the tests share."""

import json
import os
import subprocess
import time
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.utils import iface

WORK = Path(os.environ["WORK"])
DISTRIBUTION = Path(os.environ["DISTRIBUTION"])
SAMPLE = DISTRIBUTION / "sample"
PIPES = str(SAMPLE / "pipes.shp")
MODEL = str(SAMPLE / "town.inp")
VILLAGE = Path(os.environ["VILLAGE"])


def plugin():
    return qgis.utils.plugins["clearmain"]


def command_line(*words):
    """The same job with no QGIS, to compare with."""
    run = subprocess.run([DISTRIBUTION / "bin/clearmain", *words, "--json"], capture_output=True, check=True)
    return json.loads(run.stdout)


def pause(seconds):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "Waited in vain"
        pause(0.01)


def clear_project():
    wait_for(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    QgsProject.instance().clear()


def added(source, provider="ogr"):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(source), "Our <b>mains</b>", provider))


def result(table):
    (layer,) = (each for each in QgsProject.instance().mapLayers().values() if each.source().endswith(f"={table}"))
    return layer


def groups():
    return QgsProject.instance().layerTreeRoot().findGroups()


def is_ticked(layer):
    return QgsProject.instance().layerTreeRoot().findLayer(layer.id()).isVisible()


def screenshot(name, window=None):
    iface.messageBar().clearWidgets()
    pause(0.3)
    wait_for(lambda: not iface.mapCanvas().isDrawing())
    (window or iface.mainWindow()).grab().save(str(Path(os.environ["SCREENSHOTS"], f"{name}.png")))
