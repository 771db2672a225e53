"""A QGIS Processing script: runs `clearmain risk` on a layer, and loads the styled result."""

from __future__ import annotations

import os
import re
import subprocess
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsSettings,
)

HOME_SETTING = "clearmain/home"
STYLERS: list[StoredStyle] = []
PROGRESS = re.compile(r"(.+): (\d+)%")


class StoredStyle(QgsProcessingLayerPostProcessorInterface):
    """Processing loads a layer without the style that is stored with it."""

    def postProcessLayer(self, layer: QgsMapLayer, *_: object) -> None:
        layer.loadDefaultStyle()


class DiscolourationRisk(QgsProcessingAlgorithm):
    def createInstance(self) -> DiscolourationRisk:
        return DiscolourationRisk()

    def name(self) -> str:
        return "clearmainrisk"

    def displayName(self) -> str:
        return "Discolouration risk"

    def group(self) -> str:
        return "Clearmain"

    def groupId(self) -> str:
        return "clearmain"

    def shortHelpString(self) -> str:
        return "Maps where brown water will come from. Give an EPANET model, or a field of daily peak flows in L/s."

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        add = self.addParameter
        add(QgsProcessingParameterFeatureSource("PIPES", "Mains", [QgsProcessing.TypeVectorLine]))
        add(QgsProcessingParameterFile("MODEL", "EPANET model", extension="inp", optional=True))
        add(QgsProcessingParameterField("FLOW_FIELD", "Daily peak flow, with no model", None, "PIPES", optional=True))
        add(QgsProcessingParameterFile("LINKS", "Table of link ID, then asset ID", extension="csv", optional=True))
        add(QgsProcessingParameterFile("PARAMETERS", "Parameters", extension="csv", optional=True))
        add(QgsProcessingParameterString("AS_OF", "As of (such as 2026-03-31; blank for today)", optional=True))
        add(QgsProcessingParameterString("EVENT", "Rise in flow", "+0.35m/s"))
        home = QgsSettings().value(HOME_SETTING)
        add(QgsProcessingParameterFile("HOME", "Clearmain's folder", QgsProcessingParameterFile.Folder, defaultValue=home))
        add(QgsProcessingParameterFileDestination("OUTPUT", "Layers", "GeoPackage (*.gpkg)"))
        add(QgsProcessingParameterFileDestination("REPORT", "Report", "HTML files (*.html)", optional=True))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, str]:
        # A selection, a filter or any other format is exported first.
        pipes, layer = self.parameterAsCompatibleSourceLayerPathAndLayerName(
            parameters, "PIPES", context, ["gpkg", "shp"], "gpkg", feedback
        )
        files = {name: self.parameterAsFileOutput(parameters, name, context) for name in ("OUTPUT", "REPORT")}
        options = {"pipes": pipes, "layer": layer, "out": files["OUTPUT"], "report": files["REPORT"]}
        for name in ("MODEL", "FLOW_FIELD", "LINKS", "PARAMETERS", "AS_OF", "EVENT"):
            options[name.lower().replace("_", "-")] = self.parameterAsString(parameters, name, context)
        command = [launcher(self.parameterAsFile(parameters, "HOME", context)), "risk"]
        run(command + [f"--{name}={value}" for name, value in options.items() if value], feedback)
        for name in ("accumulation", "risk"):
            details = QgsProcessingContext.LayerDetails(name.capitalize(), context.project(), name)
            details.forceName = True
            # QGIS does not keep the Python object alive.
            STYLERS.append(StoredStyle())
            details.setPostProcessor(STYLERS[-1])
            context.addLayerToLoadOnCompletion(f"{files['OUTPUT']}|layername={name}", details)
        return files


def launcher(home: str) -> str:
    """The launcher in a folder, which is then remembered."""
    path = Path(home, "bin", "clearmain.cmd" if os.name == "nt" else "clearmain")
    if not path.is_file():
        raise QgsProcessingException(f"{path} does not exist. Choose the folder that you unpacked Clearmain into.")
    QgsSettings().setValue(HOME_SETTING, home)
    return str(path)


def run(command: list[str], feedback: QgsProcessingFeedback) -> None:
    """Runs Clearmain, passing on what it says."""
    said = []
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as process:
        for line in map(str.rstrip, process.stdout or []):
            if feedback.isCanceled():
                process.terminate()
            elif progress := PROGRESS.fullmatch(line):
                feedback.setProgressText(progress[1])
                feedback.setProgress(int(progress[2]))
            else:
                said.append(line)
                feedback.pushInfo(line)
    if process.returncode != 0:
        raise QgsProcessingException("Cancelled." if feedback.isCanceled() else "\n".join(said))
