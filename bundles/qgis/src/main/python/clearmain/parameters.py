"""A Processing parameter for each option. None has a default, since only the engine knows when one applies."""

from __future__ import annotations

import html
from collections.abc import Iterator

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from .commands import Command, Option, parameter_name

FORMATS = {"gpkg": "GeoPackage", "shp": "Shapefiles", "html": "HTML files", "inp": "EPANET model", "csv": "CSV files"}

# The engine also reads a workbook wherever it reads a table.
ALSO_READ = {"csv": "*.csv *.xlsx"}

LAYERS_FIRST = ("PIPES", "MODEL", "ESTIMATE")


def definitions(command: Command) -> Iterator[QgsProcessingParameterDefinition]:
    """The network comes first, whatever the order of the help."""
    for option in sorted(command.options, key=lambda option: option.parameter not in LAYERS_FIRST):
        hint = f" Write it as {option.value}, one on each line." if option.repeats and not option.choices else ""
        yield _finished(_definition(option), option.help + hint, option.rare, option.required)
        for role, label in option.roles.items():
            column = QgsProcessingParameterField(
                option.role_parameter(role), label, None, parameter_name(option.of or "")
            )
            yield _finished(column, "Left blank, it is guessed.", rare=True, required=False)


def _finished(
    definition: QgsProcessingParameterDefinition, help_text: str, rare: bool, required: bool
) -> QgsProcessingParameterDefinition:
    flags = definition.flags()
    if rare:
        flags |= QgsProcessingParameterDefinition.Flag.FlagAdvanced
    if not required:
        flags |= QgsProcessingParameterDefinition.Flag.FlagOptional
    definition.setFlags(flags)
    definition.setHelp(html.escape(help_text, quote=False))
    return definition


def _definition(option: Option) -> QgsProcessingParameterDefinition:
    name, label, kind = option.parameter, option.label, option.kind
    if kind in ("lines", "points"):
        # Mains may be a table with no shapes, and points a table of coordinates.
        return QgsProcessingParameterFeatureSource(name, label, [QgsProcessing.SourceType.TypeVector])
    if kind in ("file", "folder"):
        return _path(option)
    if kind == "column":
        return QgsProcessingParameterField(name, label, None, parameter_name(option.of or ""))
    if kind == "choice":
        return QgsProcessingParameterEnum(name, label, option.choices, option.repeats, None, True, True)
    if kind == "flag":
        return QgsProcessingParameterBoolean(name, label, False)
    if kind == "integer":
        return QgsProcessingParameterNumber(name, label, QgsProcessingParameterNumber.Type.Integer)
    if kind == "date":
        return QgsProcessingParameterDateTime(name, label, QgsProcessingParameterDateTime.Type.Date)
    if kind == "crs":
        return QgsProcessingParameterCrs(name, label)
    return QgsProcessingParameterString(name, label, None, option.repeats and not option.rare)


def _path(option: Option) -> QgsProcessingParameterDefinition:
    name, label = option.parameter, option.label
    if option.kind == "folder" and option.written:
        return QgsProcessingParameterFolderDestination(name, label, None, True, False)
    if option.kind == "folder":
        return QgsProcessingParameterFile(name, label, QgsProcessingParameterFile.Behavior.Folder)
    filters = [
        f"{FORMATS.get(each, each.upper())} ({f'*.{each}' if option.written else ALSO_READ.get(each, f'*.{each}')})"
        for each in option.extensions
    ]
    if option.written:
        return QgsProcessingParameterFileDestination(name, label, ";;".join(filters), None, True, option.is_main_output)
    return QgsProcessingParameterFile(name, label, fileFilter=";;".join([*filters, "All files (*.*)"]))
