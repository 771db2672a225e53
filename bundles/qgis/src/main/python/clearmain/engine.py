"""The engine as a child process, kept warm, and spoken to in lines of JSON over its standard streams."""

from __future__ import annotations

import json
import queue
import subprocess
import threading
import time
from collections import deque
from contextlib import suppress
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from . import java

# Seconds that the engine has to stop and take its unfinished files away, before it is killed.
GRACE = 3.0
POLL = 0.05

MORE_MEMORY = "-Xmx8g as the “Java options” under Settings > Options > Processing > Providers > Clearmain"


class Stopped(Exception):
    """The engine ended before it had said anything about the question."""


class Engine:
    """One process, which answers one question at a time. It ends when its input closes, and so with QGIS."""

    def __init__(self) -> None:
        command = java.command()
        try:
            self.process = subprocess.Popen(
                [*command, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env=java.environment(),
                creationflags=java.NO_CONSOLE,
            )
        except OSError as fault:
            raise QgsProcessingException(f"{command[0]} cannot be started: {fault.strerror}.") from fault
        self.messages: queue.Queue[dict[str, Any] | None] = queue.Queue()
        self.remarks: deque[str] = deque(maxlen=8)
        threading.Thread(target=self._listen, daemon=True).start()

    def ask(self, arguments: list[str], feedback: QgsProcessingFeedback) -> dict[str, Any] | None:
        """Waits for the answer, which is None if cancelled."""
        self._send({"run": arguments})
        deadline = None
        stage = ""
        while deadline is None or time.monotonic() < deadline:
            if deadline is None and feedback.isCanceled():
                self._send({"cancel": True})
                deadline = time.monotonic() + GRACE
            try:
                message = self.messages.get(timeout=POLL)
            except queue.Empty:
                continue
            if message is None:
                raise (QgsProcessingException if stage else Stopped)(self._last_words())
            if "error" in message:
                raise QgsProcessingException(message["error"].replace("CLEARMAIN_OPTS=-Xmx8g", MORE_MEMORY))
            if "stage" not in message:
                return None if "cancelled" in message else message
            if message["stage"] != stage:
                stage = message["stage"]
                feedback.setProgressText(stage)
            feedback.setProgress(100 * message["fraction"])
        self.process.kill()
        self.process.wait()
        return None

    def stop(self) -> None:
        if self.process.stdin:
            with suppress(OSError):
                self.process.stdin.close()
        try:
            self.process.wait(GRACE)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def _send(self, message: dict[str, Any]) -> None:
        # If the engine has gone, the listener says so.
        if self.process.stdin:
            with suppress(OSError, ValueError):
                self.process.stdin.write(json.dumps(message).encode("ascii") + b"\n")
                self.process.stdin.flush()

    def _listen(self) -> None:
        """Any line that is not a message is Java's own, such as why it cannot start."""
        if self.process.stdout:
            with self.process.stdout as lines:
                for line in lines:
                    message = None
                    with suppress(ValueError):
                        message = json.loads(line)
                    if isinstance(message, dict):
                        self.messages.put(message)
                    else:
                        self.remarks.append(line.decode(errors="replace").strip())
        self.messages.put(None)

    def _last_words(self) -> str:
        said = " ".join(self.remarks)
        return f"Clearmain's engine stopped (code {self.process.wait()}). Run again to restart it. {said}".strip()


class Engines:
    """Keeps one engine warm. A question that comes while it is busy gets another, so a long job holds nothing up."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.warm: Engine | None = None
        self.busy: set[Engine] = set()

    def ask(self, arguments: list[str], feedback: QgsProcessingFeedback) -> dict[str, Any] | None:
        with self.lock:
            engine, self.warm = self.warm, None
        if engine:
            # It may have died while it was idle.
            with suppress(Stopped):
                return self._ask(engine, arguments, feedback)
        feedback.setProgressText("Starting the engine")
        try:
            return self._ask(Engine(), arguments, feedback)
        except Stopped as fault:
            raise QgsProcessingException(str(fault)) from None

    def _ask(self, engine: Engine, arguments: list[str], feedback: QgsProcessingFeedback) -> dict[str, Any] | None:
        with self.lock:
            self.busy.add(engine)
        try:
            return engine.ask(arguments, feedback)
        finally:
            with self.lock:
                self.busy.discard(engine)
                spare, self.warm = (self.warm, engine) if engine.process.poll() is None else (engine, self.warm)
            if spare:
                spare.stop()

    def stop(self) -> None:
        with self.lock:
            engines, self.warm = [*self.busy, self.warm], None
        for engine in filter(None, engines):
            engine.stop()
