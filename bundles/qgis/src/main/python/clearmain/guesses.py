"""Fills the lists of columns in a form with the engine's guesses, and leaves the user's own choices alone."""

from __future__ import annotations

import re
from typing import Any, Callable

from qgis.core import QgsProcessingContext
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper

from .commands import Command
from .fields import source_of


class Guesses:
    def __init__(
        self,
        command: Command,
        fields: dict[str, QgsAbstractProcessingParameterWidgetWrapper],
        context: QgsProcessingContext,
        ask: Callable[[], None],
    ) -> None:
        option = next(option for option in command.options if option.parameter == "FIELD")
        self.names = {role: option.role_parameter(role) for role in option.roles}
        self.fields = fields
        self.context = context
        self.guessed: dict[str, str] = {}
        self.filling = False
        self.mains = source_of(fields["PIPES"].parameterValue())
        self.ask = ask
        fields["PIPES"].widgetValueHasChanged.connect(self._start_again)
        for role, name in self.names.items():
            fields[name].widgetValueHasChanged.connect(lambda _, role=role: self._chosen(role))

    def fill(self, columns: dict[str, str]) -> None:
        """Takes the column that played each role. With none, it takes the guesses away."""
        self.filling = True
        for role, name in self.names.items():
            if role in self.guessed or not self.fields[name].parameterValue():
                self.guessed.pop(role, None)
                self.fields[name].setParameterValue(columns.get(role), self.context)
                if self.fields[name].parameterValue():
                    self.guessed[role] = columns[role]
        self.filling = False

    def without(self, values: dict[str, Any]) -> dict[str, Any]:
        """So that the engine guesses afresh, and says that it did."""
        guessed = [self.names[role] for role in self.guessed]
        return {name: value for name, value in values.items() if name not in guessed}

    def _start_again(self) -> None:
        self.mains = source_of(self.fields["PIPES"].parameterValue())
        self.fill({})
        self.ask()

    def _chosen(self, role: str) -> None:
        """A blank would only be guessed again, so clearing a guess is written down as "no column"."""
        field = self.fields[self.names[role]]
        # Another layer empties the lists before we hear of it.
        is_other_layer = self.mains != source_of(self.fields["PIPES"].parameterValue())
        if self.filling or is_other_layer or field.parameterValue() == self.guessed.get(role):
            return
        was_guessed = self.guessed.pop(role, None) is not None
        rules = re.split(r"\s*[;\n]\s*", self.fields["FIELD"].parameterValue() or "")
        kept = [rule for rule in rules if rule and rule != f"{role}="]
        cleared = was_guessed and not field.parameterValue()
        if cleared or field.parameterValue():
            self.fields["FIELD"].setParameterValue("; ".join(kept + [f"{role}="] * cleared), self.context)
