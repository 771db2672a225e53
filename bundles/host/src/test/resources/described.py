"""Opens layers as QGIS does. Prints, as JSON, what a user reads of each one's first feature, and what its SLD draws."""

import json
import os
import sys
from collections import Counter

from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsRenderContext,
    QgsVectorLayer,
)

application = QgsApplication([], False)
application.initQgis()


def colours(layer: QgsVectorLayer) -> Counter[str]:
    """How many times each colour is drawn."""
    renderer = layer.renderer().clone()
    context = QgsRenderContext()
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    drawn: Counter[str] = Counter()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn.update(symbol.color().name() for symbol in renderer.originalSymbolsForFeature(feature, context))
    renderer.stopRender(context)
    return drawn


for source, sld in zip(sys.argv[1::2], sys.argv[2::2]):
    layer = QgsVectorLayer(source, "layer", "ogr")
    layer.loadDefaultMetadata()  # As the application does.
    scope = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    scope.setFeature(next(layer.getFeatures()))
    read = {
        "aliases": {field.name(): field.alias() for field in layer.fields()},
        "abstract": layer.metadata().abstract(),
        "tip": QgsExpression.replaceExpressionText(layer.mapTipTemplate(), scope),
        "label": QgsExpression(layer.labeling().settings().fieldName).evaluate(scope) if layer.labelsEnabled() else "",
        "qml": colours(layer),
    }
    assert layer.loadSldStyle(sld)[1], sld
    print(json.dumps(read | {"sld": colours(layer)}), flush=True)

# QGIS is apt to crash while Python takes it apart.
os._exit(0)
