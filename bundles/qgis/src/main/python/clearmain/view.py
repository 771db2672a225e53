"""Moves the map."""

from __future__ import annotations

import qgis.utils
from qgis.core import QgsVectorLayer


def zoom_to(layer: QgsVectorLayer) -> None:
    canvas = qgis.utils.iface.mapCanvas()
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()).scaled(1.05))
    canvas.refresh()


def reveal(layer: QgsVectorLayer) -> None:
    """Only if none of it is in view, so that a user who has zoomed in keeps their place."""
    if qgis.utils.iface and layer.isSpatial() and layer.featureCount():
        canvas = qgis.utils.iface.mapCanvas()
        if not canvas.extent().intersects(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())):
            zoom_to(layer)
