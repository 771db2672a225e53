"""Processing's own dialog, with the defaults shown and the columns guessed."""

from __future__ import annotations

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QWidget

from .commands import Command
from .fields import show_defaults
from .guesses import Guesses
from .questions import Answer, Question, Questions


class Dialog(AlgorithmDialog):
    def __init__(self, algorithm: QgsProcessingAlgorithm, command: Command, parent: QWidget | None) -> None:
        super().__init__(algorithm, False, parent)
        self.fields = self.mainWidget().wrappers
        show_defaults(command, self.fields)
        if command.network:
            self.questions = Questions()
            self.guesses = Guesses(command, self.fields, self.mainWidget().processing_context, self._guess)
            self.fields["LINKS" if "LINKS" in self.fields else "LAYER"].widgetValueHasChanged.connect(self._guess)
            self.runButton().pressed.connect(self.questions.cancel)
            self.rejected.connect(self.questions.cancel)

    def _guess(self) -> None:
        """From the mains alone, which is quick."""
        values = {name: self.fields[name].parameterValue() for name in ("PIPES", "LAYER")}
        if values["PIPES"]:
            self.questions.ask(Question("check", values, self._fill))

    def _fill(self, answer: Answer) -> None:
        columns = answer.facts["columns"]
        if "LINKS" in self.fields and self.fields["LINKS"].parameterValue():
            # The table of links will show which column holds the IDs.
            columns.pop("id", None)
        self.guesses.fill(columns)
