"""Opens layers as QGIS does. Prints each one's renderer, legend, and count of features in each class that has any."""

import os
import sys
from collections import Counter

from qgis.core import QgsApplication, QgsRenderContext, QgsVectorLayer

application = QgsApplication([], False)
application.initQgis()

for source in sys.argv[1:]:
    layer = QgsVectorLayer(source, "layer", "ogr")
    renderer = layer.renderer().clone()
    context = QgsRenderContext()
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    colours = Counter()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours.update(symbol.color().name() for symbol in renderer.originalSymbolsForFeature(feature, context))
    renderer.stopRender(context)
    legend = renderer.legendSymbolItems()
    counts = [colours[item.symbol().color().name()] for item in legend]
    print(
        layer.crs().authid(), renderer.type(), [item.label() for item in legend], [n for n in counts if n], flush=True
    )

# QGIS is apt to crash while Python takes it apart.
os._exit(0)
