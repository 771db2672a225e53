"""Opens a layer as QGIS does. For each time given, prints the links that its temporal controller would show."""

import os
import sys

from qgis.core import QgsApplication, QgsDateTimeRange, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDateTime, Qt

application = QgsApplication([], False)
application.initQgis()

layer = QgsVectorLayer(sys.argv[1], "layer", "ogr")
# The constructor turns time off again after reading the default style.
layer.loadDefaultStyle()
assert layer.temporalProperties().isActive(), "The layer is not temporal"
context = QgsVectorLayerTemporalContext()
context.setLayer(layer)
for text in sys.argv[2:]:
    start = QDateTime.fromString(text, Qt.ISODate)
    shown = layer.temporalProperties().createFilterString(
        context, QgsDateTimeRange(start, start.addSecs(60), True, False)
    )
    print(sorted(feature["link_id"] for feature in layer.getFeatures(shown)), flush=True)

# QGIS is apt to crash while Python takes it apart.
os._exit(0)
