"""The daily job, by clicks."""

import re
import time
import unittest
from unittest import mock

import processing
from desk import (
    MODEL,
    PIPES,
    SAMPLE,
    WORK,
    added,
    clear_project,
    command_line,
    groups,
    is_ticked,
    pause,
    plugin,
    result,
    screenshot,
    wait_for,
)
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QLabel, QMenu, QWidget
from qgis.utils import iface

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier


class PanelTest(unittest.TestCase):
    def setUp(self):
        clear_project()
        iface.mainWindow().findChild(QAction, "clearmainAction").trigger()
        self.panel = plugin().desktop.panel
        self.canvas = iface.mapCanvas()
        pause(0.1)
        self.open_tab(0)

    def find(self, name):
        return self.panel.findChild(QWidget, name)

    def click(self, name):
        QTest.mouseClick(self.find(name), LEFT, PLAIN, QPoint(8, self.find(name).height() // 2))

    def settle(self):
        wait_for(lambda: self.panel.questions.running is None and not self.panel.form.settling.isActive())

    def open_tab(self, index):
        bar = self.panel.tabs.tabBar()
        QTest.mouseClick(bar, LEFT, PLAIN, bar.tabRect(index).center())

    def look_at(self, rank):
        """Gives the main, and the pixel that is a third of the way along it."""
        main = next(result("risk").getFeatures(f"rank = {rank}"))
        line = main.geometry()
        onto_map = QgsCoordinateTransform(result("risk").crs(), QgsProject.instance().crs(), QgsProject.instance())
        point = onto_map.transform(line.interpolate(line.length() / 3).asPoint())
        self.canvas.setCenter(point)
        self.canvas.zoomScale(9000)
        pause(0.3)
        pixel = self.canvas.getCoordinateTransform().transform(point)
        return main, QPoint(round(pixel.x()), round(pixel.y()))

    def click_main(self, rank):
        main, pixel = self.look_at(rank)
        self.clicked = time.monotonic()
        QTest.mouseClick(self.canvas.viewport(), LEFT, PLAIN, pixel)
        return main

    def burst(self, rank):
        from clearmain import playback

        drawn = []
        with mock.patch.object(playback, "play", wraps=playback.play) as play:
            self.canvas.mapCanvasRefreshed.connect(note := lambda: play.called and drawn.append(time.monotonic()))
            self.click_main(rank)
            self.settle()
            wait_for(lambda: drawn)
        self.canvas.mapCanvasRefreshed.disconnect(note)
        plume, figures = drawn[0] - self.clicked, time.monotonic() - self.clicked
        print(f"From the click: plume on the map in {plume:.2f} s, figures in {figures:.2f} s", flush=True)


class Town(PanelTest):
    def setUp(self):
        super().setUp()
        self.click("sample")
        self.settle()
        self.assertEqual(self.find("error").text(), "")

    def test_from_the_sample_to_a_plume(self):
        self.assertIn("Assessed", self.find("risk").text())
        self.assertEqual(self.panel.form.fields["FIELD_MATERIAL"].parameterValue(), "material")
        self.assertEqual(iface.activeLayer(), result("risk"))
        screenshot("risk")

        # As over a web base map.
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        self.open_tab(1)
        worst = self.click_main(1)
        self.settle()
        self.assertEqual(self.find("mainTitle").text(), f"Main {worst['pipe_id']}")
        labels = self.panel.main.findChildren(QLabel)
        self.assertIn(f"{worst['ntu_event']:.3g} NTU", [label.text() for label in labels])
        self.assertEqual(sum(hasattr(label, "drawing") and not label.drawing.isNull() for label in labels), 4)
        screenshot("main")

        self.open_tab(2)
        self.click("BURST")
        for rank in (9, 10):
            self.burst(rank)
        self.canvas.zoomToFullExtent()
        time_shown = self.find("clock").text()
        wait_for(lambda: self.find("clock").text() != time_shown, 20)
        self.click("play")
        node = re.search(r"N\d+", self.find("outcome").text())[0]
        network = ["--pipes", PIPES, "--model", MODEL, "--customers", SAMPLE / "customers.shp"]
        expected = command_line("simulate", *network, f"--burst={node},50mm,07:00,2h")
        self.assertGreater(expected["people_above"], 0)
        self.assertIn(f"at {expected['nodes_above']} nodes", self.find("outcome").text())
        self.canvas.temporalController().setCurrentFrameNumber(14)
        self.assertGreater(result("event_plume").featureCount(), 0)
        (rest,) = QgsProject.instance().mapLayersByName("Other mains")
        self.assertTrue(is_ticked(rest))
        self.assertEqual(rest.featureCount(), result("risk").featureCount())
        screenshot("burst")

        for kind, words in (("CLOSE", "clos"), ("DRAW", "15 L/s")):
            self.click(kind)
            self.click_main(2)
            self.settle()
            self.assertIn(words, self.find("outcome").text())
        self.assertEqual(len(groups()), 3)

    def test_refusals_are_plain_text_and_cancel_stops_the_work(self):
        self.open_tab(2)
        self.click("BURST")
        self.find("Hole").setText("<b>big</b>")
        self.click_main(1)
        self.settle()
        self.assertIn("<b>big</b>", self.find("error").text())
        self.assertEqual(self.find("error").textFormat(), Qt.TextFormat.PlainText)
        screenshot("refusal")

        self.find("Hole").setText("50mm")
        self.find("Duration of the run").setText("300d")
        self.click_main(1)
        questions = self.panel.questions
        wait_for(
            lambda: questions.running.question.values.get("DURATION") == "300d" and self.panel.status.bar.value() > 0
        )
        self.click("cancel")
        self.settle()
        self.find("Duration of the run").setText("24h")
        self.assertIn("only the first hours", self.find("note").text())
        self.assertEqual(self.find("error").text(), "")

    def test_other_mains_leave_the_sample_behind(self):
        abroad = str(WORK / "abroad.gpkg")
        moved = processing.run("native:translategeometry", {"INPUT": PIPES, "DELTA_Y": 4.5e6, "OUTPUT": "memory:"})
        processing.run("native:assignprojection", {"INPUT": moved["OUTPUT"], "CRS": "EPSG:26917", "OUTPUT": abroad})
        mains, town, form = added(abroad), result("risk"), self.panel.form
        self.assertIn("100.0% by length", self.find("understood").text())
        form.fields["PIPES"].setParameterValue(mains.id(), form.context)
        self.assertEqual(form.network(), {"PIPES": mains.id()})
        self.assertNotIn("How it was understood", self.find("understood").text())
        self.assertEqual(self.find("risk").text(), "")
        self.assertEqual(QgsProject.instance().crs(), mains.crs())

        # Any numbers will do as flows, but a column that has one role is not guessed for another.
        form.fields["FIELD_DIAMETER"].setParameterValue("diam_mm", form.context)
        form.fields["FLOW_FIELD"].setParameterValue("diam_mm", form.context)
        self.settle()
        self.canvas.setExtent(QgsRectangle(0, 0, 1000, 1000))
        self.click("run")
        self.settle()
        self.assertEqual(self.find("error").text(), "")
        self.assertTrue(self.canvas.extent().contains(mains.extent()))
        self.assertEqual([is_ticked(mains), is_ticked(town)], [False, False])
        screenshot("other-mains")

    def test_the_check_that_messages_name_is_among_the_other_jobs(self):
        jobs = [action.text() for menu in self.panel.findChildren(QMenu) for action in menu.actions()]
        self.assertIn("Check", [job.partition(":")[0] for job in jobs])
        self.assertNotIn("Columns", [label.text() for label in self.panel.form.findChildren(QLabel)])

    def test_a_project_remembers_its_network(self):
        chosen = self.panel.form.storable()
        QgsProject.instance().write(str(WORK / "town.qgz"))
        clear_project()
        self.assertEqual(self.panel.form.network(), {})
        QgsProject.instance().read(str(WORK / "town.qgz"))
        self.settle()
        self.assertEqual(self.panel.form.storable(), chosen)
        self.assertIn("100.0% by length", self.find("understood").text())
        self.find("Columns").setCollapsed(False)
        screenshot("columns")
        self.find("Columns").setCollapsed(True)
