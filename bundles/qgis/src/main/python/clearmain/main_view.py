"""One main's figures and charts, as the engine worded and drew them."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QWidget

from . import widgets


class Chart(QLabel):
    """As wide as the panel, and in proportion."""

    def __init__(self, file: str) -> None:
        super().__init__()
        self.drawing = QPixmap(file)
        self.setPixmap(self.drawing)
        self.setScaledContents(True)
        self.setMinimumWidth(1)

    def resizeEvent(self, event: object) -> None:
        self.setFixedHeight(self.width() * self.drawing.height() // max(1, self.drawing.width()))


class MainView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.clear()

    def clear(self) -> None:
        self.pipe_id = ""
        self._start("Click a main on the map.")

    def _start(self, title: str) -> None:
        while self.form.rowCount():
            self.form.removeRow(0)
        self.form.addRow(widgets.text(title, "mainTitle", bold=True))

    def show_main(self, facts: dict[str, Any]) -> None:
        self.pipe_id = facts["pipe_id"]
        self._start(f"Main {self.pipe_id}")
        for label, figure in facts["figures"].items():
            self.form.addRow(label, widgets.text(figure))
        for chart in facts["charts"]:
            self.form.addRow(widgets.text(chart["title"], bold=True))
            self.form.addRow(Chart(chart["file"]))
