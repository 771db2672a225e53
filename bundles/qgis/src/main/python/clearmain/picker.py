"""The map tool that picks a main, and marks what was picked."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapToolEmitPoint, QgsRubberBand
from qgis.PyQt.QtGui import QColor

REACH_PIXELS = 15


class Picker(QgsMapToolEmitPoint):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.line = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self.line.setColor(QColor(204, 0, 204, 110))
        self.line.setWidth(9)
        self.spot = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PointGeometry)
        self.spot.setColor(QColor(204, 0, 204))
        self.spot.setIcon(QgsRubberBand.IconType.ICON_X)
        self.spot.setIconSize(14)
        self.spot.setWidth(3)

    def place(self, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> dict[str, Any] | None:
        """A click as the parameters of `clearmain:inspect`. None if it is outside the mains' reference system."""
        canvas = self.canvas()
        transform = QgsCoordinateTransform(canvas.mapSettings().destinationCrs(), crs, QgsProject.instance())
        try:
            at = transform.transform(point)
            beside = transform.transform(point.x() + REACH_PIXELS * canvas.mapUnitsPerPixel(), point.y())
        except QgsCsException:
            return None
        return {"AT": f"{at.x():.9f},{at.y():.9f}", "WITHIN": f"{at.distance(beside):.9f}"}

    def mark(self, wkt: str | None, crs: QgsCoordinateReferenceSystem) -> None:
        self.clear()
        if wkt:
            band = self.spot if wkt.startswith("POINT") else self.line
            band.setToGeometry(QgsGeometry.fromWkt(wkt), crs)

    def clear(self) -> None:
        self.line.reset(QgsWkbTypes.GeometryType.LineGeometry)
        self.spot.reset(QgsWkbTypes.GeometryType.PointGeometry)

    def remove(self) -> None:
        self.canvas().unsetMapTool(self)
        for band in (self.line, self.spot):
            self.canvas().scene().removeItem(band)
