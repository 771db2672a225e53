"""Has the Processing script start Clearmain as it does on Windows, and prints what comes of each try."""

import os
import sys
import threading
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

home, scratch, java_home = sys.argv[1:]
application = QgsApplication([], False, scratch)
sys.dont_write_bytecode = True
sys.path.append(f"{home}/qgis")
script = __import__("clearmain_risk")
script.WINDOWS = True


def attempt(command: list[str], feedback: QgsProcessingFeedback) -> str:
    try:
        script.run(command, feedback)
    except QgsProcessingException as error:
        return str(error)
    return "Done."


os.environ["JAVA_HOME"] = java_home
launcher = script.launcher(home)
print(Path(launcher[0]).name, attempt([*launcher, "check", "--model=R&D %PATH%.inp"], QgsProcessingFeedback()))

# A program that says nothing is stopped too.
cancelled = QgsProcessingFeedback()
threading.Timer(0.2, cancelled.cancel).start()
start = time.monotonic()
print(attempt(["sleep", "60"], cancelled), time.monotonic() - start < 60)

os.environ["JAVA_HOME"] = "gone"
try:
    script.launcher(home)
except QgsProcessingException as error:
    print(error, flush=True)

# QGIS is apt to crash while Python takes it apart.
os._exit(0)
