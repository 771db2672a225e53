"""Small pieces of the panel. Whatever the engine or the user wrote is shown as plain text."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QBoxLayout, QFrame, QHBoxLayout, QLabel, QLayout, QScrollArea, QVBoxLayout, QWidget


def text(words: str = "", name: str = "", bold: bool = False) -> QLabel:
    label = QLabel()
    label.setObjectName(name)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    font = label.font()
    font.setBold(bold)
    label.setFont(font)
    label.setText(words)
    return label


def row(*parts: QWidget) -> QBoxLayout:
    return _filled(QHBoxLayout(), *parts)


def column(*parts: QWidget | QLayout) -> QBoxLayout:
    return _filled(QVBoxLayout(), *parts)


def page(*parts: QWidget | QLayout) -> QScrollArea:
    """One that scrolls, with its parts at the top."""
    inside = QWidget()
    inside.setLayout(column(*parts))
    inside.layout().addStretch()
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(inside)
    return area


def _filled(layout: QBoxLayout, *parts: QWidget | QLayout) -> QBoxLayout:
    for part in parts:
        if isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout
