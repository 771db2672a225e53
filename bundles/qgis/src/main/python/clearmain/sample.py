"""Opens the synthetic town, and leaves it for the user's own mains."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

from . import backdrop, view
from .folders import ENGINE

GROUP = "Sample town (synthetic)"
LAYERS = {"hydrants": "Hydrants", "valves": "Valves", "customers": "Customers", "pipes": "Mains"}

# The project's entry for a reference system that the town gave it.
LENT_CRS = ("clearmain", "sample_crs")


def open_town() -> dict[str, Any]:
    """Gives the parameters for it. It is a copy, which the user may edit, and which outlives an upgrade."""
    folder = _folder()
    if not (folder / "town.inp").exists():
        shutil.copytree(ENGINE / "sample", folder, dirs_exist_ok=True)
    project = QgsProject.instance()
    was_empty = not project.mapLayers()
    layers = {name: _layer(project, folder / f"{name}.shp", title) for name, title in LAYERS.items()}
    mains = layers["pipes"]
    if was_empty:
        project.setCrs(mains.crs())
        project.writeEntry(*LENT_CRS, mains.crs().authid())
    view.zoom_to(mains)
    return {"PIPES": mains.id(), "MODEL": str(folder / "town.inp"), "CUSTOMERS": layers["customers"].id()}


def owns(value: object) -> bool:
    """Whether it is the ID of one of the town's layers, or the path of one of its files."""
    if not isinstance(value, str):
        return False
    layer = QgsProject.instance().mapLayer(value)
    return Path(layer.source() if layer else value).parent == _folder()


def give_way_to(mains: QgsVectorLayer) -> None:
    """The town's grid would draw mains from another country askew."""
    project = QgsProject.instance()
    if mains.crs().isValid() and project.crs().authid() == project.readEntry(*LENT_CRS, "none")[0]:
        project.removeEntry(*LENT_CRS)
        project.setCrs(mains.crs())
        view.reveal(mains)


def _folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "clearmain", "sample")


def _layer(project: QgsProject, file: Path, title: str) -> QgsVectorLayer:
    for layer in project.mapLayers().values():
        if Path(layer.source()) == file and not layer.customProperty(backdrop.OF):
            return layer
    layer = project.addMapLayer(QgsVectorLayer(str(file), title, "ogr"), False)
    root = project.layerTreeRoot()
    node = (root.findGroup(GROUP) or root.insertGroup(0, GROUP)).addLayer(layer)
    node.setItemVisibilityChecked(file.stem == "pipes")
    if file.stem == "pipes":
        backdrop.draw(layer)
    return layer
