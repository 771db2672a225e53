"""Gives a result the style that the engine stored with it, and labels, and tells when the user has changed either."""

from __future__ import annotations

import hashlib
import re

from qgis.core import (
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsReadWriteContext,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from . import people

APPLIED = "clearmain/style"

# By table, where the stored style has none. Each leaves most features unlabelled.
LABELS = {
    "risk": """if("risk_class" >= 3 AND ("rank" <= 10 OR @map_scale < 4000),
        "pipe_id" || ': ' || format_number("ntu_event", 1) || ' NTU', NULL)""",
    people.TABLE: f"""if(@map_scale < 4000 AND {people.REACHED}, format_number("people", 0) || ' people', NULL)""",
}


def apply(layer: QgsVectorLayer, table: str) -> None:
    layer.loadDefaultStyle()
    if table == people.TABLE:
        people.draw(layer)
    if table in LABELS and not layer.labelsEnabled():
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(LABELS[table], has_points(layer))))
        layer.setLabelsEnabled(True)
    layer.setCustomProperty(APPLIED, _fingerprint(layer))


def is_as_applied(layer: QgsVectorLayer) -> bool:
    return bool(layer.customProperty(APPLIED) == _fingerprint(layer))


def has_points(layer: QgsVectorLayer) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)


def _labels(expression: str, of_points: bool) -> QgsPalLayerSettings:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text = QgsTextFormat()
    text.setSize(8.5)
    text.setBuffer(halo)
    labels = QgsPalLayerSettings()
    labels.fieldName = expression
    labels.isExpression = True
    labels.setFormat(text)
    placement = QgsPalLayerSettings.Placement
    labels.placement = placement.AroundPoint if of_points else placement.Horizontal
    labels.dist = 1.5
    return labels


def _fingerprint(layer: QgsVectorLayer) -> str:
    """Qt orders attributes differently in each session, and QGIS gives symbols fresh IDs."""
    document = QDomDocument()
    categories = QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    elements = re.sub(r' (id|key|version)="[^"]*"|/?>', "", document.toString()).splitlines()
    return hashlib.sha256(repr([sorted(element.split()) for element in elements]).encode()).hexdigest()
