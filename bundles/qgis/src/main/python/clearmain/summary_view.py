"""The engine's summary, which is laid out for a terminal, fitted to a narrow panel."""

from __future__ import annotations

import html
import re
from itertools import groupby

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel


class SummaryView(QLabel):
    def __init__(self, name: str, leads: bool = False) -> None:
        """If it leads, its first line is the answer, and is in bold."""
        super().__init__()
        self.leads = leads
        self.setObjectName(name)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.setMinimumWidth(1)

    def show_summary(self, text: str, warnings: list[str]) -> None:
        """Indented lines become tables, and the line before them their heading. All of it is escaped."""
        lines = [html.escape(line) for line in text.splitlines() if line.strip() and not line.startswith("Wrote ")]
        parts: list[str] = []
        for indented, run in groupby(lines, key=lambda line: line.startswith(" ")):
            if indented:
                parts.append(f"<table cellspacing='3'>{''.join(map(_row, run))}</table>")
            else:
                for line in run:
                    is_heading = line.endswith(":") or " " not in line
                    parts.append(_paragraph(line, bold=is_heading or (self.leads and not parts)))
        parts += (_paragraph(f"<b>Warning:</b> {html.escape(warning)}", bold=False) for warning in warnings)
        self.setText("".join(parts))


def _paragraph(line: str, bold: bool) -> str:
    return f"<p style='margin: 6px 0 0 0; font-weight: {'bold' if bold else 'normal'}'>{line}</p>"


def _row(line: str) -> str:
    cells = re.split(r" {2,}", line.strip())
    if len(cells) > 1 and " | " in cells[-1]:
        # Examples of a column's values are too long for a cell.
        return _row("  ".join(cells[:-1])) + f"<tr><td colspan='4' style='color: gray'>{cells[-1]}</td></tr>"
    if len(cells) == 1:
        return f"<tr><td colspan='4'>{cells[0]}</td></tr>"
    return "<tr>" + "".join(map(_cell, cells)) + "</tr>"


def _cell(words: str) -> str:
    is_figure = re.fullmatch(r"[\d,.]+( \S+)?", words)
    style = "white-space: nowrap" if is_figure else ""
    return f"<td align='{'right' if is_figure else 'left'}' style='padding-right: 6px; {style}'>{words}</td>"
