"""What the plugin adds to QGIS's window: a button, a menu entry and the provider's settings."""

from __future__ import annotations

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from . import java
from .folders import ICON
from .panel import Panel

NAME = "Clearmain"
SETTINGS = (
    (java.FOLDER_SETTING, "Java folder (found by itself if blank)", Setting.FOLDER),
    (java.OPTIONS_SETTING, "Java options, such as -Xmx8g (after QGIS restarts)", Setting.STRING),
)


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.panel: Panel | None = None
        self.action = QAction(QIcon(str(ICON)), NAME, iface.mainWindow())
        self.action.setObjectName("clearmainAction")
        self.action.triggered.connect(self.show_panel)
        iface.addToolBarIcon(self.action)
        iface.addPluginToMenu(NAME, self.action)
        ProcessingConfig.settingIcons[NAME] = self.action.icon()
        for name, words, kind in SETTINGS:
            ProcessingConfig.addSetting(Setting(NAME, name, words, "", valuetype=kind))
        ProcessingConfig.readSettings()

    def show_panel(self) -> None:
        if self.panel is None:
            self.panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)

    def remove(self) -> None:
        self.iface.removeToolBarIcon(self.action)
        self.iface.removePluginMenu(NAME, self.action)
        self.action.deleteLater()
        for name, _, _ in SETTINGS:
            ProcessingConfig.removeSetting(name)
        if self.panel:
            self.panel.stop()
            self.iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
