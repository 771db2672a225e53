"""Draws the nodes of an event as the people whom it has reached so far. The stored style would hide the plume."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsExpressionContextUtils,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime, Qt

TABLE = "event_nodes"
TITLE = "People affected"

# With time switched off, all who are ever reached.
REACHED = (
    '"people" > 0 AND "min_above" > 0'
    ' AND coalesce("arrive_min" * 60000 < epoch(@map_end_time) - to_real(@clearmain_midnight), true)'
)

# Millimetres across, so that the area goes with the count.
SIZE = 'clamp(1.2, 0.3 * sqrt("people"), 7)'


def draw(nodes: QgsVectorLayer) -> None:
    ring = QgsMarkerSymbol.createSimple(
        {"color": "106,61,154,60", "outline_color": "106,61,154,255", "outline_width": "0.2", "size": "2.5"}
    )
    ring.setDataDefinedSize(QgsProperty.fromExpression(SIZE))
    rules = QgsRuleBasedRenderer.Rule(None)
    rules.appendChild(QgsRuleBasedRenderer.Rule(ring, 0, 0, REACHED, "Reached so far"))
    nodes.setRenderer(QgsRuleBasedRenderer(rules))
    nodes.temporalProperties().setMode(Qgis.VectorTemporalMode.RedrawLayerOnly)
    nodes.temporalProperties().setIsActive(True)


def date(nodes: QgsVectorLayer, as_of: str) -> None:
    """Arrivals count from midnight on that date, in UTC as the plume's times do."""
    midnight = QDateTime.fromString(f"{as_of}T00:00:00Z", Qt.DateFormat.ISODate)
    QgsExpressionContextUtils.setLayerVariable(nodes, "clearmain_midnight", str(midnight.toMSecsSinceEpoch()))
