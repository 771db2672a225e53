"""The engine's commands. The build stores what `clearmain describe` prints, so QGIS starts without Java."""

from __future__ import annotations

import json
from dataclasses import dataclass, fields
from typing import Any

from .folders import PLUGIN


@dataclass(frozen=True)
class Option:
    name: str
    label: str
    help: str
    kind: str
    value: str | None
    default: str | None
    required: bool
    repeats: bool
    rare: bool
    choices: list[str]
    written: bool
    extensions: list[str]
    of: str | None
    roles: dict[str, str]

    @property
    def parameter(self) -> str:
        return parameter_name(self.name)

    @property
    def is_main_output(self) -> bool:
        """It goes to a temporary file, unless the user names one or skips it."""
        return self.written and not self.rare and self.parameter in ("OUT", "NOTES", "SHEETS")

    def role_parameter(self, role: str) -> str:
        """Each role of an option such as --field also has a list of columns to itself, such as FIELD_DIAMETER."""
        return f"{self.parameter}_{role.upper()}"


@dataclass(frozen=True)
class Command:
    name: str
    summary: str
    network: bool
    options: list[Option]


def parameter_name(option: str) -> str:
    return option.lstrip("-").replace("-", "_").upper()


def jobs() -> dict[str, Command]:
    """By the name of their algorithm. Where a command has two forms, the one for a network takes the plain name."""
    printed = (PLUGIN / "commands.json").read_text(encoding="utf-8", errors="replace")
    # The build stores Java's own remarks too, such as that it picked up JAVA_TOOL_OPTIONS.
    described = json.JSONDecoder().raw_decode(printed, printed.index("{\n"))[0]["commands"]
    found: dict[str, Command] = {}
    for each in sorted((each for each in described if each["job"]), key=lambda each: not each["network"]):
        command = Command(each["name"], each["summary"], each["network"], [_option(o) for o in each["options"]])
        found[f"{command.name}_log" if command.name in found else command.name] = command
    return found


def _option(facts: dict[str, Any]) -> Option:
    return Option(**{field.name: facts[field.name] for field in fields(Option)})
