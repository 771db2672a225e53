"""Which mains a run was given, so that a run on some of them does not replace the results for all."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from .arguments import Arguments
from .fields import source_of


@dataclass(frozen=True)
class Scope:
    # The same for the same mains, however they are edited. It is a digest, since a source may hold a password.
    key: str = ""
    title: str = ""
    # The ID of their layer, if the project has it.
    layer: str = ""


def of(algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext) -> Scope:
    """Call it on the thread that owns the layers."""
    if not algorithm.parameterDefinition("PIPES"):
        return Scope()
    arguments = Arguments(algorithm, values, context)
    given = values["PIPES"] if arguments.is_given("PIPES") else arguments.string("MODEL")
    layer: Any = source_of(given)
    if isinstance(layer, str):
        layer = QgsProcessingUtils.mapLayerFromString(layer, context, False)
    limits = [arguments.string("LAYER"), arguments.string("WHERE")]
    if isinstance(layer, QgsVectorLayer):
        source, name, layer_id = layer.source(), layer.name(), layer.id()
        limits.append(layer.subsetString())
    else:
        source = arguments.string("PIPES") or arguments.string("MODEL")
        name, layer_id = Path(source).stem, ""
    selection: list[int] = []
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        selection = sorted(layer.selectedFeatureIds()) if layer_id and given.selectedFeaturesOnly else []
        limits += [f"first {given.featureLimit}" * (given.featureLimit >= 0), getattr(given, "filterExpression", "")]
    limits = [limit for limit in limits if limit]
    key = hashlib.sha256(repr((source, limits, selection)).encode()).hexdigest()[:16]
    return Scope(key, ", ".join([name, *limits, *[f"{len(selection)} selected"] * bool(selection)]), layer_id)
