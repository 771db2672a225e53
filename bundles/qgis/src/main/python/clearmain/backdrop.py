"""Keeps the colour of the user's own mains out of a result, where it would be read as part of the answer."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLineSymbol, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer

# A custom property: which mains a backdrop shows.
OF = "clearmain/backdrop"


def stand_in(mains: QgsVectorLayer, group: QgsLayerTreeGroup, project: QgsProject, all_redrawn: bool) -> None:
    """Unticks the mains. Under a result that draws only some of them, as a plume does, a grey twin has the rest."""
    if original := project.layerTreeRoot().findLayer(mains.id()):
        original.setItemVisibilityChecked(False)
    wanted = "" if all_redrawn else f"{mains.id()} {mains.subsetString()}"
    twins = {node.layer().customProperty(OF): node.layerId() for node in group.findLayers() if node.layer()}
    project.removeMapLayers([twin for shows, twin in twins.items() if shows and shows != wanted])
    if wanted and wanted not in twins:
        twin = mains.clone()
        twin.setName("Other mains")
        twin.setCustomProperty(OF, wanted)
        twin.setLabelsEnabled(False)
        twin.setReadOnly(True)
        twin.removeSelection()
        draw(twin)
        group.addLayer(project.addMapLayer(twin, False))


def draw(mains: QgsVectorLayer) -> None:
    mains.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#8fa3b5", "width": "0.3"})))
