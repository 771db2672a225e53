"""Turns the values of parameters into the engine's arguments."""

from __future__ import annotations

import os
import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProperty
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from .commands import Option


class Arguments:
    """Everything but the layers, which `sources` hands over."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm = algorithm
        self.values = values
        self.context = context

    def is_given(self, name: str) -> bool:
        value = self.values.get(name)
        if isinstance(value, (QVariant, QDate, QDateTime)):
            return not value.isNull()
        return value is not None and not (isinstance(value, (str, list)) and not value)

    def of(self, option: Option) -> list[str]:
        if option.kind == "flag":
            return (
                [option.name] if self.algorithm.parameterAsBoolean(self.values, option.parameter, self.context) else []
            )
        texts = self._texts(option) if self.is_given(option.parameter) else []
        for role in option.roles:
            if column := self.string(option.role_parameter(role)):
                texts.append(f"{role}={column}")
        return [f"{option.name}={text}" for text in texts if text]

    def _texts(self, option: Option) -> list[str]:
        name = option.parameter
        if option.written:
            return [_absolute(self.algorithm.parameterAsFileOutput(self.values, name, self.context))]
        if option.kind in ("file", "folder"):
            return [_absolute(self.string(name))]
        if option.kind == "crs":
            return [self._crs(option)]
        value = self.values[name]
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        texts = [_text(each, option) for each in (value if isinstance(value, (list, tuple)) else [value])]
        if option.repeats and not isinstance(value, (list, tuple)):
            # A cell of a batch has only one line.
            texts = re.split(r"[;\n]", texts[0])
        return [text.strip() if option.kind == "text" or option.repeats else text for text in texts]

    def string(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.values, name, self.context)) if self.is_given(name) else ""

    def _crs(self, option: Option) -> str:
        crs = self.algorithm.parameterAsCrs(self.values, option.parameter, self.context)
        if crs.isValid() and not crs.authid():
            raise QgsProcessingException(f"“{option.label}” needs a reference system that has an EPSG code.")
        value = self.values[option.parameter]
        return str(crs.authid() or (value if isinstance(value, str) else ""))


def _text(value: object, option: Option) -> str:
    if isinstance(value, QDateTime):
        value = value.date()
    if isinstance(value, QDate):
        return str(value.toString(Qt.DateFormat.ISODate))
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, int) and option.choices and str(value) not in option.choices:
        # Processing's own way to choose is by index.
        return option.choices[value] if 0 <= value < len(option.choices) else str(value)
    if value is None or isinstance(value, QVariant):
        return ""
    return re.sub(r"T00:00.*", "", str(value)) if option.kind == "date" else str(value)


def _absolute(path: str) -> str:
    """The engine stays in the folder where it was started."""
    return os.path.abspath(path) if path else ""
