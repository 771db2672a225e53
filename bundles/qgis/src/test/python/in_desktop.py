"""Run by `qgis --code`: installs the zip as a user does, runs the tests beside this file, and ends QGIS."""

import faulthandler
import os
import sys
import traceback
import unittest

import pyplugin_installer
import qgis.utils
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QTimer

faults = []


def note(kind, fault, trace):
    """QGIS would show an exception in a slot as a dialog, and wait."""
    faults.append("".join(traceback.format_exception(kind, fault, trace)))


def main():
    passed = False
    try:
        sys.excepthook = note
        qgis.utils.showException = lambda kind, fault, trace, *_, **__: note(kind, fault, trace)
        sys.stdout = sys.__stderr__
        faulthandler.dump_traceback_later(int(os.environ.get("PATIENCE", "600")), exit=True, file=sys.__stderr__)
        sys.path.insert(0, os.environ["TESTS"])
        qgis.utils.iface.mainWindow().resize(1400, 900)
        pyplugin_installer.instance().installFromZipFile(os.environ["PLUGIN_ZIP"])
        tests = unittest.defaultTestLoader.loadTestsFromNames(os.environ["TEST_NAMES"].split())
        result = unittest.TextTestRunner(sys.__stderr__, verbosity=2).run(tests)
        qgis.utils.unloadPlugin("clearmain")
        QgsSettings().sync()
        passed = result.wasSuccessful() and result.testsRun > 0 and not faults
    except Exception:
        note(*sys.exc_info())
    finally:
        print(*faults, sep="\n", file=sys.__stderr__, flush=True)
        os._exit(0 if passed else 1)


QTimer.singleShot(0, main)
