"""The foot of the panel: what the engine is doing, how to stop it, and why it refused."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from . import widgets
from .questions import Questions


class Status(QWidget):
    def __init__(self, questions: Questions) -> None:
        super().__init__()
        self.error = widgets.text(name="error")
        self.error.setStyleSheet("background: #fde8e6; color: #8c0d25; padding: 6px")
        self.stage = widgets.text(name="stage")
        self.bar = QProgressBar()
        self.bar.setTextVisible(False)
        self.cancel = QPushButton("Cancel")
        self.cancel.setObjectName("cancel")
        self.setLayout(widgets.column(self.error, self.stage, widgets.row(self.bar, self.cancel)))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.cancel.clicked.connect(questions.cancel)
        questions.busy.connect(self._set_busy)
        questions.staged.connect(self.stage.setText)
        questions.progressed.connect(self._progress)
        questions.failed.connect(self.say)
        self.say("")
        self._set_busy(False)

    def say(self, refusal: str) -> None:
        self.error.setText(refusal)
        self.error.setVisible(bool(refusal))

    def _set_busy(self, busy: bool) -> None:
        if busy:
            self.say("")
        self.stage.clear()
        self.bar.setRange(0, 0 if busy else 100)
        self.bar.reset()
        self.cancel.setEnabled(busy)

    def _progress(self, percent: float) -> None:
        self.bar.setRange(0, 100)
        self.bar.setValue(int(percent))
