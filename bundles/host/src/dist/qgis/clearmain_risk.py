"""A QGIS Processing script: runs `clearmain risk` on a layer, and loads the styled result."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import threading
import time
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
WINDOWS = os.name == "nt"
OLDEST_JAVA = 17
NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)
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
        command = [*launcher(self.parameterAsFile(parameters, "HOME", context)), "risk"]
        run(command + [f"--{name}={value}" for name, value in options.items() if value], feedback)
        for name in ("accumulation", "risk"):
            details = QgsProcessingContext.LayerDetails(name.capitalize(), context.project(), name)
            details.forceName = True
            # QGIS does not keep the Python object alive.
            STYLERS.append(StoredStyle())
            details.setPostProcessor(STYLERS[-1])
            context.addLayerToLoadOnCompletion(f"{files['OUTPUT']}|layername={name}", details)
        return files


def launcher(home: str) -> list[str]:
    """The words that start the Clearmain in a folder, which is then remembered."""
    script = Path(home, "bin", "clearmain")
    if not script.is_file():
        raise QgsProcessingException(f"{script} does not exist. Choose the folder that you unpacked Clearmain into.")
    QgsSettings().setValue(HOME_SETTING, home)
    if not WINDOWS:
        return [str(script)]
    # Not clearmain.cmd: its shell would act on a & or % in a path, and when stopped would leave Java running.
    options = [word.replace('"', "") for word in re.findall(r'(?:"[^"]*"|\S)+', os.environ.get("CLEARMAIN_OPTS", ""))]
    jar = Path(home, "lib", "clearmain-host.jar")
    return [java(home), f"@{script.with_name('jvm.options')}", "-Dstdout.encoding=UTF-8", *options, "-jar", str(jar)]


def java(home: str) -> str:
    """Clearmain's own Java, else that of JAVA_HOME, else the one on the path."""
    if own := java_in(Path(home, "runtime")):
        return own
    named = os.environ.get("JAVA_HOME", "").strip('"')
    if found := java_in(Path(named)) if named else shutil.which("java"):
        ask = [found, "-XshowSettings:properties", "-version"]
        answer = subprocess.run(ask, input=b"", capture_output=True, check=False, creationflags=NO_CONSOLE)
        properties = dict(re.findall(r"(java\.[\w.]+) = (.*\S)", answer.stderr.decode(errors="replace")))
        if float(properties.get("java.specification.version", 0)) >= OLDEST_JAVA:
            # An installer may put a go-between on the path, and stopping that would not stop Java.
            return java_in(Path(properties["java.home"])) or found
    advice = f"JAVA_HOME is {named}, which has no such Java. Set it" if named else "Install it, and set JAVA_HOME"
    raise QgsProcessingException(
        f"Clearmain needs Java {OLDEST_JAVA} or later. {advice} to its folder, or use the zip that has its own Java."
    )


def java_in(folder: Path) -> str | None:
    return next((str(file) for name in ("java.exe", "java") if (file := folder / "bin" / name).is_file()), None)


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
        creationflags=NO_CONSOLE,
    ) as process:
        watcher = threading.Thread(target=stop_if_cancelled, args=(process, feedback))
        watcher.start()
        for line in map(str.rstrip, process.stdout or []):
            if progress := PROGRESS.fullmatch(line):
                feedback.setProgressText(progress[1])
                feedback.setProgress(int(progress[2]))
            else:
                said.append(line)
                feedback.pushInfo(line)
    watcher.join()
    if process.returncode != 0:
        raise QgsProcessingException("Cancelled." if feedback.isCanceled() else "\n".join(said))


def stop_if_cancelled(process: subprocess.Popen[str], feedback: QgsProcessingFeedback) -> None:
    """Clearmain may say nothing for a while, so Cancel cannot wait for its next line."""
    while process.poll() is None:
        if feedback.isCanceled():
            process.terminate()
            return
        time.sleep(0.1)
