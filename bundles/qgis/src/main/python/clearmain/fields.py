"""What the panel and the dialogs share of Processing's fields."""

from __future__ import annotations

from qgis.core import QgsProcessingFeatureSourceDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
from qgis.PyQt.QtWidgets import QLineEdit, QPlainTextEdit

from .commands import Command


def source_of(value: object) -> object:
    """The ID or path of a layer, whether or not only its selection is wanted."""
    return value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value


def show_defaults(command: Command, fields: dict[str, QgsAbstractProcessingParameterWidgetWrapper]) -> None:
    """In grey: what a blank field means, or else what it takes."""
    for option in command.options:
        widget = fields[option.parameter].wrappedWidget() if option.parameter in fields else None
        if isinstance(widget, (QLineEdit, QPlainTextEdit)):
            widget.setPlaceholderText(option.default or option.value or "")
