"""Opens the synthetic town."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsLineSymbol, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from .folders import ENGINE

GROUP = "Sample town (synthetic)"
LAYERS = {"hydrants": "Hydrants", "valves": "Valves", "customers": "Customers", "pipes": "Mains"}


def open_town(canvas: QgsMapCanvas) -> dict[str, Any]:
    """Gives the parameters for it. It is a copy, which the user may edit, and which outlives an upgrade."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "clearmain", "sample")
    if not (folder / "town.inp").exists():
        shutil.copytree(ENGINE / "sample", folder, dirs_exist_ok=True)
    project = QgsProject.instance()
    was_empty = not project.mapLayers()
    layers = {name: _layer(project, folder / f"{name}.shp", title) for name, title in LAYERS.items()}
    mains = layers["pipes"]
    if was_empty:
        project.setCrs(mains.crs())
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(mains, mains.extent()).scaled(1.05))
    canvas.refresh()
    return {"PIPES": mains.id(), "MODEL": str(folder / "town.inp"), "CUSTOMERS": layers["customers"].id()}


def _layer(project: QgsProject, file: Path, title: str) -> QgsVectorLayer:
    for layer in project.mapLayers().values():
        if Path(layer.source()) == file:
            return layer
    layer = project.addMapLayer(QgsVectorLayer(str(file), title, "ogr"), False)
    root = project.layerTreeRoot()
    node = (root.findGroup(GROUP) or root.insertGroup(0, GROUP)).addLayer(layer)
    node.setItemVisibilityChecked(file.stem == "pipes")
    if file.stem == "pipes":
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#8fa3b5", "width": "0.3"})))
    return layer
