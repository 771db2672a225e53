"""Puts the layers of a run into the project, in a group, and refreshes them when it is run again."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from . import backdrop, people, playback, styles, view
from .scope import Scope

# Custom properties: which run a group holds, and which table and place in the group a layer has.
RUN = "clearmain/run"
TABLE = "clearmain/table"
DEPTH = "clearmain/depth"


@dataclass(frozen=True)
class Result:
    command: str
    file: Path
    table: str
    title: str
    # Those of the same run, in the engine's order.
    tables: tuple[str, ...]
    shown: bool
    timed: bool
    as_of: str
    scope: Scope

    @property
    def uri(self) -> str:
        return f"{self.file}|layername={self.table}" if self.file.suffix.lower() == ".gpkg" else str(self.file)

    @property
    def output(self) -> str:
        """As the user named it. Blank if temporary."""
        if Path(QgsProcessingUtils.tempFolder()) in self.file.parents:
            return ""
        return str(self.file).replace(f"_{self.table}.shp", ".shp")


def listed(command: str, facts: dict[str, Any]) -> list[Result]:
    """Layers would hide one another, so the first of each shape is shown, or the plume if there is one."""
    layers = facts.get("layers", [])
    # An estimate's notes would pass for results, among those of another job.
    wanted = [layer for layer in layers if layer["name"] != "estimate_notes" or command == "estimate"]
    front = {layer["shape"]: layer for layer in sorted(wanted, key=lambda layer: not layer["timed"])[::-1]}
    tables = tuple(layer["name"] for layer in layers)
    return [
        Result(
            command,
            Path(layer["file"]),
            layer["name"],
            people.TITLE if layer["name"] == people.TABLE else layer["title"],
            tables,
            layer is front.get(layer["shape"]),
            layer["timed"],
            facts.get("as_of", ""),
            Scope(**facts["qgis_scope"]),
        )
        for layer in layers
    ]


def show(result: Result, project: QgsProject, loaded: QgsVectorLayer | None = None) -> QgsVectorLayer:
    """Takes the layer that Processing has already put in the project, if it has."""
    group = _group(result, project)
    ours = [node.layer() for node in group.findLayers() if node.layer() and node.layer().customProperty(TABLE)]
    project.removeMapLayers([layer.id() for layer in ours if layer.customProperty(TABLE) not in result.tables])
    layer = _earlier(result, project)
    if layer is None:
        layer = loaded or project.addMapLayer(QgsVectorLayer(result.uri, result.title, "ogr"), False)
        _insert(layer, result, group, project.layerTreeRoot())
    else:
        if loaded is not None and loaded is not layer:
            project.removeMapLayer(loaded.id())
        _refresh(layer, result)
    layer.setCustomProperty(RUN, group.customProperty(RUN))
    if result.table == people.TABLE:
        people.date(layer, result.as_of)
    if result.shown and not styles.has_points(layer) and layer.isSpatial():
        _bring_forward(layer, result, group, project)
    return layer


def _bring_forward(lines: QgsVectorLayer, result: Result, group: QgsLayerTreeGroup, project: QgsProject) -> None:
    view.reveal(lines)
    mains = project.mapLayer(result.scope.layer)
    if mains and mains.isSpatial() and not (mains.customProperty(TABLE) or mains.customProperty(backdrop.OF)):
        all_redrawn = not result.timed and lines.featureCount() >= mains.featureCount()
        backdrop.stand_in(mains, group, project, all_redrawn)


def _earlier(result: Result, project: QgsProject) -> QgsVectorLayer | None:
    """Wherever the user has moved it."""
    for layer in project.mapLayers().values():
        if layer.customProperty(TABLE) == result.table and (
            layer.source() == result.uri or layer.customProperty(RUN) == _run(result)
        ):
            return layer
    return None


def _run(result: Result) -> str:
    """A file holds one run. A temporary run replaces the last of its command on the same mains."""
    return f"{result.command} {result.output or result.scope.key}"


def _group(result: Result, project: QgsProject) -> QgsLayerTreeGroup:
    """Only the latest run stays ticked, since they would cover one another."""
    root = project.layerTreeRoot()
    groups = [group for group in root.findGroups(True) if group.customProperty(RUN)]
    group = next((each for each in groups if each.customProperty(RUN) == _run(result)), None)
    if group is None:
        subject = Path(result.output).stem or result.scope.title
        group = root.insertGroup(0, f"Clearmain {result.command}" + (f": {subject}" if subject else ""))
        group.setCustomProperty(RUN, _run(result))
    for each in [*groups, group]:
        each.setItemVisibilityChecked(each is group)
    return group


def _insert(layer: QgsVectorLayer, result: Result, group: QgsLayerTreeGroup, root: QgsLayerTreeGroup) -> None:
    """Points lie over lines, and otherwise the engine's order holds."""
    elsewhere = root.findLayer(layer.id())
    depth = result.tables.index(result.table) + len(result.tables) * (not styles.has_points(layer))
    layer.setName(result.title)
    layer.setCustomProperty(TABLE, result.table)
    layer.setCustomProperty(DEPTH, depth)
    styles.apply(layer, result.table)
    others = [node.layer() for node in group.findLayers() if node.layer()]
    above = sum(int(each.customProperty(DEPTH, 0)) < depth for each in others if not each.customProperty(backdrop.OF))
    node = QgsLayerTreeLayer(layer)
    node.setItemVisibilityChecked(result.shown)
    node.setExpanded(result.shown)
    group.insertChildNode(min(above, len(group.children())), node)
    # QGIS 3.22 folds a group that was made empty, and hears only of a change.
    group.setExpanded(False)
    group.setExpanded(True)
    if elsewhere:
        elsewhere.parent().removeChildNode(elsewhere)


def _refresh(layer: QgsVectorLayer, result: Result) -> None:
    """The layer keeps its ID, and so its place in layouts, joins and themes."""
    is_ours = styles.is_as_applied(layer)
    condition = layer.subsetString()
    if layer.source() == result.uri:
        layer.reload()
    layer.setDataSource(result.uri, layer.name(), "ogr", QgsDataProvider.ProviderOptions(), False)
    if condition:
        layer.setSubsetString(condition)
    if is_ours:
        styles.apply(layer, result.table)
    layer.triggerRepaint()


class _Shower(QgsProcessingLayerPostProcessorInterface):
    # QGIS does not keep the Python half of these alive.
    waiting: list[_Shower] = []  # noqa: RUF012

    def __init__(self, result: Result) -> None:
        super().__init__()
        self.result = result
        _Shower.waiting = [each for each in _Shower.waiting if not sip.isdeleted(each)] + [self]

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: object) -> None:
        shown = show(self.result, context.project() or QgsProject.instance(), layer)
        if self.result.timed:
            playback.play(shown)


def load_on_completion(layers: list[Result], context: QgsProcessingContext) -> None:
    """Processing then loads them or not, as its caller wants."""
    for result in layers:
        details = QgsProcessingContext.LayerDetails(result.title, context.project(), "")
        details.forceName = True
        details.setPostProcessor(_Shower(result))
        context.addLayerToLoadOnCompletion(result.uri, details)
