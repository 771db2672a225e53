"""Tries an event where the user clicked, and shows its plume and who is affected."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QWidget

from . import playback, results, widgets
from .event_form import EventForm
from .player import Player
from .questions import Answer, Question, Questions
from .summary_view import SummaryView


class EventPage(QWidget):
    def __init__(self, questions: Questions) -> None:
        super().__init__()
        self.questions = questions
        self.form = EventForm()
        self.note = widgets.text(name="note")
        self.outcome = SummaryView("outcome", leads=True)
        self.file: Path | None = None
        clock = playback.controller()
        self.setLayout(widgets.column(self.form, Player(clock) if clock else QWidget(), self.note, self.outcome))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.clear()

    def clear(self) -> None:
        self._say("Click a main on the map.")

    def _say(self, words: str) -> None:
        self.note.setText(words)
        self.note.show()
        self.outcome.clear()

    def try_at(self, place: str, network: dict[str, Any]) -> None:
        """The first hours are asked for on their own, and play while the whole is worked out."""
        whole = Question("simulate", {**network, **self.form.values(place)}, self._show_whole)
        opening = self.form.first_hours()
        if opening:
            values = {**whole.values, "DURATION": opening}
            self.questions.ask(Question("simulate", values, partial(self._show_opening, whole)))
        else:
            self.questions.ask(whole)

    def _show_opening(self, whole: Question, answer: Answer) -> None:
        self._show_layers(answer, carry_on=False)
        self._say("These are only the first hours.")
        self.questions.ask(whole)

    def _show_whole(self, answer: Answer) -> None:
        self._show_layers(answer, carry_on=True)
        self.note.hide()
        self.outcome.show_summary(answer.text, answer.warnings)

    def _show_layers(self, answer: Answer, carry_on: bool) -> None:
        """Each answer has a new file, since writing over one that is being drawn would wait for its lock."""
        for result in results.listed("simulate", answer.facts):
            layer = results.show(result, QgsProject.instance())
            if result.timed:
                playback.play(layer, carry_on)
        if self.file:
            with suppress(OSError):
                self.file.unlink()
        self.file = Path(answer.facts["outputs"][0])
