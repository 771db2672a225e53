"""The panel's fields for the network. They are those of `clearmain:risk`, so every message names one that is here."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsCollapsibleGroupBoxBasic,
    QgsGui,
    QgsProcessingContextGenerator,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
)
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QToolButton, QWidget

from . import sample, widgets
from .fields import show_defaults, source_of
from .guesses import Guesses

IN_VIEW = ("PIPES", "MODEL", "ESTIMATE", "CUSTOMERS", "OUT")

# Milliseconds after the last keystroke.
SETTLING = 700


class Context(QgsProcessingContextGenerator):
    def __init__(self) -> None:
        super().__init__()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())

    def processingContext(self) -> QgsProcessingContext:
        return self.context


class NetworkForm(QWidget):
    # Something that bears on how the input is understood has changed.
    changed = pyqtSignal()
    # At once, since nothing that was said of the last mains holds for these.
    other_mains = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        registry = QgsApplication.processingRegistry()
        self.algorithm = registry.createAlgorithmById("clearmain:risk")
        self.generator = Context()
        self.context = self.generator.context
        self.fields: dict[str, QgsAbstractProcessingParameterWidgetWrapper] = {}
        usual, columns, more = QFormLayout(), QFormLayout(), QFormLayout()
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            self._add(definition, usual if name in IN_VIEW else columns if name.startswith("FIELD") else more)
        for field in self.fields.values():
            field.postInitialize(list(self.fields.values()))
        self.setLayout(widgets.column(usual, _folded("Columns", columns), _folded("More settings", more)))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.blank = self._raw()

        command = registry.algorithmById("clearmain:risk").command
        show_defaults(command, self.fields)
        self.settling = QTimer(self)
        self.settling.setSingleShot(True)
        self.settling.setInterval(SETTLING)
        self.settling.timeout.connect(self.changed)
        self.guesses = Guesses(command, self.fields, self.context, self._touched)
        for name, field in self.fields.items():
            if name != "OUT" and registry.algorithmById("clearmain:check").parameterDefinition(name):
                field.widgetValueHasChanged.connect(self._touched)
        self.mains = source_of(self.blank["PIPES"])
        self.fields["PIPES"].widgetValueHasChanged.connect(self._mains_chosen)

    def values(self) -> dict[str, Any]:
        """Only what the user has set."""
        return self.guesses.without({name: value for name, value in self._raw().items() if value})

    def network(self) -> dict[str, Any]:
        """Without the outputs, which belong to the risk map."""
        definition = self.algorithm.parameterDefinition
        return {name: value for name, value in self.values().items() if not definition(name).isDestination()}

    def reset(self, values: dict[str, Any]) -> None:
        self.guesses.fill({})
        for name, field in self.fields.items():
            field.setParameterValue(values.get(name, self.blank[name]), self.context)

    def storable(self) -> dict[str, Any]:
        """What a project can hold, less the date, which is today's unless it is set again."""
        plain = {name: source_of(value) for name, value in self.values().items()}
        for name, value in plain.items():
            if isinstance(value, QgsCoordinateReferenceSystem):
                plain[name] = value.authid()
        return {name: value for name, value in plain.items() if isinstance(value, (str, bool))}

    def crs(self) -> QgsCoordinateReferenceSystem:
        """That of the engine's coordinates."""
        values = self.values()
        mains = self.algorithm.parameterAsSource(values, "PIPES", self.context) if "PIPES" in values else None
        order = [values.get("CRS"), mains.sourceCrs() if mains else None, values.get("MODEL_CRS")]
        return next((crs for crs in order if crs and crs.isValid()), QgsCoordinateReferenceSystem())

    def _raw(self) -> dict[str, Any]:
        values = {name: field.parameterValue() for name, field in self.fields.items()}
        for name, value in values.items():
            if isinstance(value, QgsProcessingOutputLayerDefinition):
                values[name] = value.sink.staticValue()
            elif hasattr(value, "isValid") and not value.isValid():
                values[name] = None
        return values

    def _mains_chosen(self) -> None:
        """The sample's model and points belong to no mains but its own."""
        before, self.mains = self.mains, source_of(self.fields["PIPES"].parameterValue())
        if self.mains == before:
            return
        if self.mains and not sample.owns(self.mains):
            for name, value in self._raw().items():
                if sample.owns(source_of(value)):
                    self.fields[name].setParameterValue(self.blank[name], self.context)
            if layer := QgsProject.instance().mapLayer(str(self.mains)):
                sample.give_way_to(layer)
        self.other_mains.emit()

    def _touched(self) -> None:
        if not self.guesses.filling:
            self.settling.start()

    def _add(self, definition: QgsProcessingParameterDefinition, form: QFormLayout) -> None:
        field = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
            definition, QgsProcessingGui.WidgetType.Standard
        )
        surroundings = QgsProcessingParameterWidgetContext()
        surroundings.setProject(QgsProject.instance())
        field.setWidgetContext(surroundings)
        field.registerProcessingContextGenerator(self.generator)
        field.setParent(self)
        widget = field.createWrappedWidget(self.context)
        widget.setObjectName(definition.name())
        for button in widget.findChildren(QToolButton):
            # Running once for each feature, and the options for doing so, are for Processing's own dialog.
            button.setVisible(not button.isCheckable() and (definition.type() != "source" or button.text() == "…"))
        for choice in [widget, *widget.findChildren(QComboBox)]:
            if isinstance(choice, QComboBox):
                choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
                choice.setMinimumContentsLength(6)
        if isinstance(widget, QCheckBox):
            widget.setText(definition.description())
            form.addRow("", widget)
        else:
            # The group that holds this one already bears its name.
            form.addRow(QLabel("As text" if definition.name() == "FIELD" else definition.description()), widget)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        self.fields[definition.name()] = field


def _folded(title: str, form: QFormLayout) -> QWidget:
    group = QgsCollapsibleGroupBoxBasic(title)
    group.setObjectName(title)
    group.setLayout(form)
    group.setScrollOnExpand(False)
    group.setCollapsed(True)
    return group
