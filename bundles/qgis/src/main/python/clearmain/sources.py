"""Hands any vector layer to the engine as a file, with its filter, selection and unsaved edits."""

from __future__ import annotations

import hashlib
import os
import re
import uuid
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

# What the engine reads by itself.
ITS_OWN = (".shp", ".gpkg", ".geojson", ".json", ".csv", ".xlsx", ".zip")

# Those of which QGIS and the engine are sure to make the same features.
READ_ALIKE = (".shp", ".gpkg")


@dataclass(frozen=True)
class File:
    path: Path
    layer: str = ""


@dataclass(frozen=True)
class Features:
    """What QGIS has of a layer, where no file has just that."""

    source: QgsProcessingFeatureSource
    folder: Path

    def export(self, feedback: QgsProcessingFeedback) -> File | None:
        """None if cancelled. The file is named by its content, so the engine stays warm while that is the same."""
        source = self.source
        name = re.sub(r"\W+", "_", source.sourceName()).strip("_")[:40] or "layer"
        feedback.setProgressText("Reading the layers")
        digest = hashlib.sha256(repr((source.fields().names(), source.sourceCrs().toWkt())).encode())
        features = []
        for feature in source.getFeatures(
            QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        ):
            if feedback.isCanceled():
                return None
            feature.setAttributes(list(map(_storable, feature.attributes(), source.fields())))
            digest.update(repr(feature.attributes()).encode() + bytes(feature.geometry().asWkb()))
            features.append(feature)
        path = self.folder / digest.hexdigest()[:16] / f"{name}.gpkg"
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            unfinished = path.with_name(f"{uuid.uuid4().hex}.gpkg")
            self._write(features, unfinished)
            unfinished.replace(path)
        return File(path)

    def _write(self, features: list[QgsFeature], path: Path) -> None:
        source = self.source
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = "GPKG"
        options.layerName = "features"
        # The layer may have fields called fid and geom, which need not be unique or shapes.
        options.layerOptions = ["FID=clearmain_row", "GEOMETRY_NAME=clearmain_shape", "SPATIAL_INDEX=NO"]
        writer = QgsVectorFileWriter.create(
            str(path), source.fields(), source.wkbType(), source.sourceCrs(), QgsCoordinateTransformContext(), options
        )
        written = not writer.hasError() and all(map(writer.addFeature, features))
        reason = writer.errorMessage()
        del writer
        if not written:
            raise QgsProcessingException(f"The layer {source.sourceName()} cannot be copied for the engine: {reason}")


def resolve(
    algorithm: QgsProcessingAlgorithm, values: dict[str, Any], name: str, context: QgsProcessingContext
) -> File | Features:
    """Call it on the thread that owns the layers."""
    value = values[name]
    is_file = isinstance(value, str) and value.lower().endswith(ITS_OWN) and os.path.isfile(value)
    if is_file and QgsProcessingUtils.mapLayerFromString(value, context, False) is None:
        # QGIS would take the first of several layers, where the engine takes the evident one or asks.
        return File(Path(value).absolute())
    if isinstance(value, (str, QgsVectorLayer)):
        layer = algorithm.parameterAsVectorLayer(values, name, context)
        if layer is not None and (file := _file_of(layer)):
            return file
    source = algorithm.parameterAsSource(values, name, context)
    if source is None:
        raise QgsProcessingException(f"“{algorithm.parameterDefinition(name).description()}” is not a vector layer.")
    return Features(source, Path(QgsProcessingUtils.tempFolder(), "clearmain"))


def _file_of(layer: QgsVectorLayer) -> File | None:
    """The layer's own file, if QGIS shows just what is in it."""
    if layer.providerType() != "ogr" or layer.subsetString() or layer.isModified():
        return None
    stored = layer.dataProvider()
    if layer.fields().names() != stored.fields().names() or layer.crs() != stored.crs():
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = Path(parts["path"])
    plain = all(not value for key, value in parts.items() if key not in ("path", "layerName", "databaseName"))
    if not (plain and path.is_file() and path.suffix.lower() in READ_ALIKE):
        return None
    if path.suffix.lower() == ".shp":
        return File(path.absolute())
    return File(path.absolute(), parts["layerName"]) if parts.get("layerName") else None


def _storable(value: object, field: QgsField) -> object:
    """Until a new feature is saved, its key holds words such as "Autogenerate"."""
    unset = type(value).__name__ == "QgsUnsetAttributeValue"
    return None if unset or (isinstance(value, str) and field.isNumeric()) else value
