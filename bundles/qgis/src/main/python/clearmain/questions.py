"""Runs algorithms in the background for a form, one at a time, so that they all find the engine warm."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from .fields import source_of


@dataclass(frozen=True)
class Answer:
    text: str
    warnings: list[str]
    facts: dict[str, Any]


@dataclass(frozen=True)
class Question:
    command: str
    # Those that the command has no parameter for are left out.
    values: dict[str, Any]
    then: Callable[[Answer], None]


class Feedback(QgsProcessingFeedback):
    staged = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.staged.emit(text)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


@dataclass(frozen=True)
class Run:
    """Holds what the task only borrows."""

    question: Question
    task: QgsProcessingAlgRunnerTask
    context: QgsProcessingContext
    feedback: Feedback


class Questions(QObject):
    busy = pyqtSignal(bool)
    staged = pyqtSignal(str)
    progressed = pyqtSignal(float)
    failed = pyqtSignal(str)

    # A task may outlive the form that asked for it.
    unfinished: list[Run] = []  # noqa: RUF012

    def __init__(self) -> None:
        super().__init__()
        self.running: Run | None = None
        self.waiting: dict[str, Question] = {}

    def ask(self, question: Question) -> None:
        """It outdates any earlier question of the same command."""
        self.withdraw(question.command)
        self.waiting[question.command] = question
        if self.running is None:
            self._next()

    def withdraw(self, command: str) -> None:
        self.waiting.pop(command, None)
        if self.running and self.running.question.command == command:
            self.running.feedback.cancel()

    def cancel(self) -> None:
        self.waiting.clear()
        if self.running:
            self.running.feedback.cancel()

    def _next(self) -> None:
        self.busy.emit(bool(self.waiting))
        if not self.waiting:
            return
        question = self.waiting.pop(next(iter(self.waiting)))
        algorithm = QgsApplication.processingRegistry().algorithmById(f"clearmain:{question.command}")
        values = {name: value for name, value in question.values.items() if algorithm.parameterDefinition(name)}
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        feedback = Feedback()
        feedback.staged.connect(self.staged)
        feedback.progressChanged.connect(self.progressed)
        task = QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
        if feedback.errors:
            self.failed.emit("\n".join(feedback.errors))
            self._next()
            return
        used = [source_of(value) for value in values.values()]
        project_layers = QgsProject.instance().mapLayers()
        task.setDependentLayers([layer for name, layer in project_layers.items() if name in used])
        run = self.running = Run(question, task, context, feedback)
        self.unfinished.append(run)
        task.executed.connect(lambda succeeded, outputs: self._finish(run, outputs))
        QgsApplication.taskManager().addTask(task)

    def _finish(self, run: Run, outputs: dict[str, Any]) -> None:
        self.unfinished.remove(run)
        try:
            if "JSON" in outputs and not run.feedback.isCanceled():
                facts = json.loads(Path(outputs["JSON"]).read_bytes())
                run.question.then(Answer(facts["text"], run.feedback.warnings, facts))
            elif not run.feedback.isCanceled():
                self.failed.emit("\n".join(run.feedback.errors))
        finally:
            self.running = None
            self._next()
