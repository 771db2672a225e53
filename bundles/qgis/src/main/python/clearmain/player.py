"""A button, a slider and a clock for the plume."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsDateTimeRange, QgsTemporalNavigationObject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QSlider, QToolButton, QWidget

from . import widgets


class Player(QWidget):
    def __init__(self, clock: QgsTemporalNavigationObject) -> None:
        super().__init__()
        self.clock = clock
        self.button = QToolButton()
        self.button.setObjectName("play")
        self.button.setToolTip("Play or pause")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.time = QLabel()
        self.time.setObjectName("clock")
        self.setLayout(widgets.row(self.button, self.slider, self.time))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.button.clicked.connect(self._toggle)
        self.slider.actionTriggered.connect(self._seek)
        clock.updateTemporalRange.connect(self._follow)
        self._show_state()

    def _is_playing(self) -> bool:
        return bool(self.clock.animationState() == QgsTemporalNavigationObject.AnimationState.Forward)

    def _toggle(self) -> None:
        if self._is_playing():
            self.clock.pause()
        else:
            self.clock.playForward()
        self._show_state()

    def _seek(self) -> None:
        frame = self.slider.sliderPosition()
        self.clock.pause()
        self.clock.setCurrentFrameNumber(frame)
        self._show_state()

    def _follow(self, now: QgsDateTimeRange) -> None:
        self.slider.setRange(0, max(0, self.clock.totalFrameCount() - 1))
        self.slider.setValue(self.clock.currentFrameNumber())
        self.time.setText(now.begin().toString("ddd HH:mm"))
        self._show_state()

    def _show_state(self) -> None:
        """The controller has a signal for this, which PyQt cannot deliver in QGIS 3.44."""
        goes_on = self._is_playing() and self.slider.value() < self.slider.maximum()
        icon = "pause" if goes_on else "forward"
        self.button.setIcon(QgsApplication.getThemeIcon(f"/temporal_navigation/{icon}.svg"))
