"""What QGIS loads: the Processing provider and, on the desktop, the panel."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .engine import Engines
from .provider import Provider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .desktop import Desktop


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.engines = Engines()
        self.provider: Provider | None = None
        self.desktop: Desktop | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider(self.engines)
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        # qgis_process has no widgets, so they are imported only here.
        from .desktop import Desktop

        self.initProcessing()
        self.desktop = Desktop(self.iface)

    def unload(self) -> None:
        if self.desktop:
            self.desktop.remove()
        self.engines.stop()
        if self.provider:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.desktop = None
