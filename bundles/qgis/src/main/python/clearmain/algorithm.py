"""A command of the engine as a Processing algorithm."""

from __future__ import annotations

import html
import json
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputVectorLayer,
    QgsProcessingUtils,
)

from . import parameters, results, scope, sources
from .arguments import Arguments
from .commands import Command, Option
from .engine import Engines
from .folders import ENGINE

if TYPE_CHECKING:
    from qgis.PyQt.QtWidgets import QWidget


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, name: str, command: Command, engines: Engines) -> None:
        super().__init__()
        self.algorithm_name = name
        self.command = command
        self.engines = engines
        self.arguments: list[str] = []
        self.layers: list[tuple[Option, sources.File | sources.Features]] = []
        self.files: dict[str, str] = {}
        self.copies: dict[Path, str] = {}
        self.scope = scope.Scope()

    def createInstance(self) -> Algorithm:
        return Algorithm(self.algorithm_name, self.command, self.engines)

    def name(self) -> str:
        return self.algorithm_name

    def displayName(self) -> str:
        summary = self.command.summary.rstrip(".")
        return f"{self.command.name.capitalize()}: {summary[0].lower()}{summary[1:]}"

    def group(self) -> str:
        return "A network" if self.command.network else "One main"

    def groupId(self) -> str:
        return "network" if self.command.network else "main"

    def shortHelpString(self) -> str:
        usual = [option for option in self.command.options if not option.rare and option.kind != "lines"]
        return "\n".join(
            [
                "Write each quantity with its unit, such as 5L/s, 50mm or 2h. What is left blank takes its default.",
                *(f"<b>{html.escape(option.label)}</b>: {html.escape(option.help)}" for option in usual),
            ]
        )

    def helpUrl(self) -> str:
        return (ENGINE / "docs").as_uri()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for definition in parameters.definitions(self.command):
            self.addParameter(definition)
        if any("gpkg" in option.extensions and option.written for option in self.command.options):
            self.addOutput(QgsProcessingOutputVectorLayer("FIRST_LAYER", "First layer of the results"))
            self.addOutput(QgsProcessingOutputMultipleLayers("LAYERS", "All layers of the results"))
        self.addOutput(QgsProcessingOutputFile("JSON", "Summary as JSON"))

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget:
        from .dialog import Dialog

        return Dialog(self.create(), self.command, parent)

    def prepareAlgorithm(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # A model leaves out a file that it does not pass on, though it may pass on the layers in it.
        usual = {
            option.parameter: QgsProcessing.TEMPORARY_OUTPUT for option in self.command.options if option.is_main_output
        }
        arguments = Arguments(self, {**usual, **values}, context)
        for option in self.command.options:
            if option.kind not in ("lines", "points"):
                words = arguments.of(option)
                self.arguments += words
                if option.written and words:
                    self.files[option.parameter] = words[0].partition("=")[2]
            elif arguments.is_given(option.parameter):
                self.layers.append((option, sources.resolve(self, values, option.parameter, context)))
        self.scope = scope.of(self, values, context)
        return True

    def processAlgorithm(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        for option, source in self.layers:
            file = source if isinstance(source, sources.File) else source.export(feedback)
            if file is None:
                return {}
            self._add_layer(option, file, is_settled=bool(file.layer) or file is not source)
            if isinstance(source, sources.Features):
                self.copies[file.path] = source.source.sourceName()
        answer = self._ask(feedback)
        if answer is None:
            return {}
        for warning in answer["warnings"]:
            feedback.pushWarning(warning)
        opening, _, details = answer["text"].partition("\n\n")
        for line in opening.splitlines():
            feedback.pushInfo(line)
        # In the console's type, which keeps columns in line.
        for line in details.splitlines():
            feedback.pushConsoleInfo(line)
        facts = {**answer["result"], "text": answer["text"], "qgis_scope": asdict(self.scope)}
        layers = results.listed(self.command.name, facts)
        results.load_on_completion(layers, context)
        # As a file, since Processing prints every output in its log.
        summary = Path(QgsProcessingUtils.generateTempFilename("summary.json"))
        summary.write_text(json.dumps(facts), encoding="ascii")
        outputs: dict[str, Any] = {**self.files, "JSON": str(summary)}
        if layers:
            outputs.update(FIRST_LAYER=layers[0].uri, LAYERS=[layer.uri for layer in layers])
        return outputs

    def _ask(self, feedback: QgsProcessingFeedback) -> dict[str, Any] | None:
        try:
            answer = self.engines.ask([self.command.name, *self.arguments], feedback)
        except QgsProcessingException as refusal:
            raise QgsProcessingException(self._naming_layers(str(refusal))) from None
        if answer is not None:
            answer["warnings"] = list(map(self._naming_layers, answer["warnings"]))
            answer["text"] = self._naming_layers(answer["text"])
        return answer

    def _naming_layers(self, message: str) -> str:
        """The user knows a layer, and not the copy of it that the engine read."""
        for path, layer in self.copies.items():
            message = message.replace(str(path), f"“{layer}”")
        return message

    def _add_layer(self, option: Option, file: sources.File, is_settled: bool) -> None:
        """Once QGIS has settled which layer of a file is meant, any other name for it would be wrong."""
        self.arguments.append(f"{option.name}={file.path}")
        for naming in self.command.options:
            if is_settled and naming.kind == "layer" and naming.of == option.name:
                self.arguments = [word for word in self.arguments if not word.startswith(f"{naming.name}=")]
                if file.layer:
                    self.arguments.append(f"{naming.name}={file.layer}")
