"""What happens where the user clicks: a burst, a closure or a draw."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtWidgets import QButtonGroup, QFormLayout, QLineEdit, QRadioButton, QWidget

from . import widgets


@dataclass(frozen=True)
class Kind:
    title: str
    parameter: str
    # The key of `inspect` that says where it happens, and the field that gives its size, if it has one.
    place: str
    size: str | None
    usual_time: str


KINDS = (
    Kind("Burst it", "BURST", "node", "Hole", "2h"),
    Kind("Shut it", "CLOSE", "link", None, "4h"),
    Kind("Open a hydrant", "DRAW", "node", "Flow", "30min"),
)
FOLLOWED = "Duration of the run"
FIRST_HOURS = 3
USUAL = {"Hole": "50mm", "Flow": "15L/s", "Starts at": "07:00", "Lasts": KINDS[0].usual_time, FOLLOWED: "24h"}


class EventForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.kinds = QButtonGroup(self)
        for index, kind in enumerate(KINDS):
            button = QRadioButton(kind.title, self)
            button.setObjectName(kind.parameter)
            self.kinds.addButton(button, index)
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.addRow(widgets.row(*self.kinds.buttons()))
        self.entries = {label: QLineEdit(usual) for label, usual in USUAL.items()}
        for label, entry in self.entries.items():
            entry.setObjectName(label)
            self.form.addRow(label, entry)
        self.entries[FOLLOWED].setToolTip("How long the water is followed, from the start of the model")
        self.kinds.buttonToggled.connect(self._switch)
        self.kinds.button(0).setChecked(True)

    def kind(self) -> Kind:
        index: int = self.kinds.checkedId()
        return KINDS[index]

    def values(self, place: str) -> dict[str, Any]:
        """As the parameters of `clearmain:simulate`."""
        kind = self.kind()
        typed = [self.entries[label].text() for label in (kind.size, "Starts at", "Lasts") if label]
        return {kind.parameter: [",".join([place, *typed])], "DURATION": self.entries[FOLLOWED].text()}

    def first_hours(self) -> str | None:
        """A duration that takes in the opening of the event, if its start is a time of day."""
        hour = re.fullmatch(r"\s*(\d{1,2}):\d\d\s*", self.entries["Starts at"].text())
        return f"{int(hour[1]) + FIRST_HOURS}h" if hour else None

    def _switch(self, button: QRadioButton, checked: bool) -> None:
        if checked:
            for size in ("Hole", "Flow"):
                for part in (self.entries[size], self.form.labelForField(self.entries[size])):
                    part.setVisible(size == self.kind().size)
            if not self.entries["Lasts"].isModified():
                self.entries["Lasts"].setText(self.kind().usual_time)
