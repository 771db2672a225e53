"""Finds a Java that can run the engine, and says how to start it."""

from __future__ import annotations

import glob
import os
import re
import shutil
import stat
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProcessingException, QgsSettings

from .folders import ENGINE

OLDEST = 17
PROGRAM = "java.exe" if os.name == "nt" else "java"
NO_CONSOLE: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

# Settings of the Processing provider.
FOLDER_SETTING = "CLEARMAIN_JAVA"
OPTIONS_SETTING = "CLEARMAIN_OPTS"

# QGIS on Windows and macOS replaces the path, so an installed Java is seldom on it.
USUAL_PLACES = (
    "$ProgramW6432/*/*j[dr][ke]*",
    "$ProgramW6432/Zulu/*",
    "$LOCALAPPDATA/Programs/*/*j[dr][ke]*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*",
    "/usr/local/opt/openjdk*",
    "/usr/lib/jvm/*",
)


def command() -> list[str]:
    """As the launchers start it, but with no shell: a zip loses execute bits, and a shell takes paths apart."""
    options = _setting(OPTIONS_SETTING) or os.environ.get("CLEARMAIN_OPTS", "")
    return [
        str(find()),
        f"@{ENGINE / 'bin' / 'jvm.options'}",
        *options.split(),
        "-jar",
        str(ENGINE / "lib" / "clearmain-host.jar"),
    ]


def environment() -> dict[str, str]:
    """In the C locale, Java cannot open a file that has an accent in its name."""
    variables = dict(os.environ)
    locale = variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C"
    if os.name != "nt" and locale in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def find() -> Path:
    _restore_execute_bits(ENGINE / "runtime")
    for program in _candidates():
        if _version(program) >= OLDEST:
            return program
    raise QgsProcessingException(
        f"Clearmain needs Java {OLDEST} or later: install it from adoptium.net, or give its folder under"
        " Settings > Options > Processing > Providers > Clearmain."
    )


def _candidates() -> Iterator[Path]:
    for folder in (str(ENGINE / "runtime"), _setting(FOLDER_SETTING), os.environ.get("JAVA_HOME", "").strip('"')):
        if folder:
            yield from (Path(folder, "bin", PROGRAM), Path(folder, PROGRAM))
    if on_path := shutil.which(PROGRAM):
        yield Path(on_path)
    for place in USUAL_PLACES:
        yield from map(Path, sorted(glob.glob(f"{os.path.expandvars(place)}/bin/{PROGRAM}"), reverse=True))


def _version(program: Path) -> int:
    """0 if it does not run. Java 8 calls itself 1."""
    try:
        run = subprocess.run(
            [str(program), "-version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=30,
            creationflags=NO_CONSOLE,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired):
        return 0
    found = re.search(rb'version "(\d+)', run.stderr + run.stdout)
    return int(found[1]) if found else 0


def _restore_execute_bits(runtime: Path) -> None:
    for program in (runtime / "bin" / "java", runtime / "lib" / "jspawnhelper"):
        with suppress(OSError):
            program.chmod(program.stat().st_mode | stat.S_IXUSR)


def _setting(name: str) -> str:
    return str(QgsSettings().value(f"Processing/Configuration/{name}") or "")
