"""Runs the distribution's Processing script on the sample town's larger mains, and prints each layer that it loads."""

import os
import runpy
import sys

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils, QgsVectorLayer

home, scratch = sys.argv[1:]
application = QgsApplication([], False, scratch)
application.initQgis()

algorithm = runpy.run_path(f"{home}/qgis/clearmain_risk.py")["DiscolourationRisk"]().create()
mains = QgsVectorLayer(f"{home}/sample/pipes.shp", "mains", "ogr")
mains.setSubsetString("diam_mm >= 150")
context = QgsProcessingContext()
feedback = QgsProcessingFeedback()
parameters = {"PIPES": mains, "MODEL": f"{home}/sample/town.inp", "HOME": home, "OUTPUT": f"{scratch}/risk.gpkg"}
if not algorithm.run(parameters, context, feedback)[1]:
    sys.exit(feedback.textLog())

for source, details in sorted(context.layersToLoadOnCompletion().items()):
    layer = QgsProcessingUtils.mapLayerFromString(source, context)
    details.postProcessor().postProcessLayer(layer, context, feedback)
    print(details.name, layer.renderer().type(), layer.featureCount() == mains.featureCount(), flush=True)

# QGIS is apt to crash while Python takes it apart.
os._exit(0)
