"""Plays a plume with the map's own temporal controller."""

from __future__ import annotations

import qgis.utils
from qgis.core import QgsDateTimeRange, QgsInterval, QgsTemporalNavigationObject, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

FRAME_SECONDS = 300
FRAMES_A_SECOND = 10


def controller() -> QgsTemporalNavigationObject | None:
    """None where there is no desktop."""
    found = qgis.utils.iface.mapCanvas().temporalController() if qgis.utils.iface else None
    return found if isinstance(found, QgsTemporalNavigationObject) else None


def play(plume: QgsVectorLayer, carry_on: bool = False) -> None:
    """From when the water is first coloured until it has cleared. To carry on is to lengthen what is playing."""
    clock = controller()
    if clock is None:
        return
    times = plume.temporalProperties()
    first = plume.minimumValue(plume.fields().lookupField(times.startField()))
    last = plume.maximumValue(plume.fields().lookupField(times.endField()))
    if not (isinstance(first, QDateTime) and isinstance(last, QDateTime) and first.isValid()):
        clock.pause()
        return
    frame = clock.currentFrameNumber() if carry_on and clock.temporalExtents().begin() == first else 0
    clock.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    clock.setFrameDuration(QgsInterval(FRAME_SECONDS))
    clock.setTemporalExtents(QgsDateTimeRange(first, last))
    clock.setFramesPerSecond(FRAMES_A_SECOND)
    clock.setLooping(False)
    clock.setCurrentFrameNumber(frame)
    clock.playForward()


def stop() -> None:
    if clock := controller():
        clock.pause()
