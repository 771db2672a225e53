"""The Processing provider, with an algorithm for each job that the engine describes."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import commands
from .algorithm import Algorithm
from .engine import Engines
from .folders import ICON


class Provider(QgsProcessingProvider):
    def __init__(self, engines: Engines) -> None:
        super().__init__()
        self.engines = engines

    def id(self) -> str:
        return "clearmain"

    def name(self) -> str:
        return "Clearmain"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for name, command in commands.jobs().items():
            self.addAlgorithm(Algorithm(name, command, self.engines))
