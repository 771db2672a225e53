"""The panel for the daily job: read the network, map its risk, look at a main, and try an event on it."""

from __future__ import annotations

import json
from functools import partial

import processing
from qgis.core import QgsApplication, QgsPointXY, QgsProcessingUtils, QgsProject
from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from . import playback, results, sample, widgets
from .event_page import EventPage
from .main_view import MainView
from .network_form import NetworkForm
from .picker import Picker
from .questions import Answer, Question, Questions
from .status import Status
from .summary_view import SummaryView

NETWORK, MAIN, EVENT = range(3)

# The algorithms that have a button or a tab of their own.
OWN = ("risk", "inspect")


class Panel(QgsDockWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__("Clearmain")
        self.setObjectName("clearmainPanel")
        self.iface = iface
        self.canvas = iface.mapCanvas()
        self.questions = Questions()
        self.picker = Picker(self.canvas)
        self.form = NetworkForm()
        self.risk = SummaryView("risk")
        self.understood = SummaryView("understood")
        self.main = MainView()
        self.events = EventPage(self.questions)
        self.status = Status(self.questions)
        self.tabs = QTabWidget()
        self.charts = QgsProcessingUtils.generateTempFilename("charts")
        self._lay_out()

        self.form.changed.connect(self._check)
        self.form.other_mains.connect(self._forget)
        self.tabs.tabBarClicked.connect(self._arm)
        self.tabs.currentChanged.connect(self._arm)
        self.picker.canvasClicked.connect(self._pick)
        self.visibilityChanged.connect(self._put_away)
        project = QgsProject.instance()
        project.readProject.connect(self._recall)
        project.cleared.connect(self._recall)
        self._recall()

    def stop(self) -> None:
        self.questions.cancel()
        self.picker.remove()

    def _lay_out(self) -> None:
        town, run, other = map(QPushButton, ("Open the sample town", "Map the risk", "Other jobs"))
        town.setObjectName("sample")
        town.clicked.connect(self._open_sample)
        run.setObjectName("run")
        run.clicked.connect(self._map_risk)
        other.setMenu(QMenu(other))
        for algorithm in QgsApplication.processingRegistry().providerById("clearmain").algorithms():
            if algorithm.groupId() == "network" and algorithm.name() not in OWN:
                other.menu().addAction(algorithm.displayName(), partial(self._open_dialog, algorithm.id()))
        network = widgets.page(town, self.form, widgets.row(run, other), self.risk, self.understood)
        self.tabs.addTab(network, "Network")
        self.tabs.addTab(widgets.page(self.main), "Main")
        self.tabs.addTab(widgets.page(self.events), "Event")
        self.setWidget(QWidget())
        self.widget().setLayout(widgets.column(self.tabs, self.status))
        self.widget().setMinimumWidth(46 * self.fontMetrics().horizontalAdvance("0"))

    def _recall(self) -> None:
        self._forget()
        self.form.reset(json.loads(QgsProject.instance().readEntry("clearmain", "network", "{}")[0]))

    def _forget(self) -> None:
        self.questions.cancel()
        self.status.say("")
        self.picker.clear()
        self.main.clear()
        self.events.clear()
        self._clear_summaries()

    def _clear_summaries(self) -> None:
        self.risk.clear()
        self.understood.show_summary("Choose the mains and the model, to see here how they are understood.", [])

    def _remember(self) -> None:
        QgsProject.instance().writeEntry("clearmain", "network", json.dumps(self.form.storable()))

    def _open_sample(self) -> None:
        self.form.reset(sample.open_town())
        self.form.settling.stop()
        self._check()
        self._map_risk()

    def _open_dialog(self, algorithm: str) -> None:
        clicked = {"PIPE_ID": self.main.pipe_id} if self.main.pipe_id else {}
        processing.createAlgorithmDialog(algorithm, {**self.form.network(), **clicked}).exec()

    def _check(self) -> None:
        values = self.form.network()
        self._clear_summaries()
        if values.keys() & {"PIPES", "MODEL", "RESULTS"}:
            self._remember()
            self.questions.ask(Question("check", values, self._show_understanding))

    def _show_understanding(self, answer: Answer) -> None:
        self.form.guesses.fill(answer.facts["columns"])
        self.understood.show_summary(f"How it was understood:\n{answer.text}", [])

    def _map_risk(self) -> None:
        self._remember()
        self.questions.ask(Question("risk", self.form.values(), self._show_risk))

    def _show_risk(self, answer: Answer) -> None:
        self.picker.clear()
        playback.stop()
        layers = [results.show(result, QgsProject.instance()) for result in results.listed("risk", answer.facts)]
        if layers:
            # Map tips are those of the active layer.
            self.iface.setActiveLayer(layers[0])
        self.risk.show_summary(answer.text, answer.warnings)

    def _arm(self, tab: int) -> None:
        """A click on a tab takes up its map tool, also after the user has panned."""
        if tab == NETWORK:
            self.canvas.unsetMapTool(self.picker)
        else:
            self.canvas.setMapTool(self.picker)

    def _put_away(self, visible: bool) -> None:
        if not visible:
            self.picker.clear()
            self.canvas.unsetMapTool(self.picker)

    def _pick(self, point: QgsPointXY) -> None:
        place = self.picker.place(point, self.form.crs())
        if place is None:
            self.status.say("That place is far from the mains.")
        elif self.tabs.currentIndex() == MAIN:
            values = {**self.form.network(), **place, "CHARTS": self.charts}
            self.questions.ask(Question("inspect", values, self._show_main))
        else:
            playback.stop()
            self.questions.withdraw("simulate")
            self.questions.ask(Question("inspect", {**self.form.network(), **place}, self._try_event))

    def _show_main(self, answer: Answer) -> None:
        self.picker.mark(answer.facts["shape"], self.form.crs())
        self.main.show_main(answer.facts)

    def _try_event(self, answer: Answer) -> None:
        place = answer.facts[self.events.form.kind().place]
        if place is None:
            self.status.say(
                f"Main {answer.facts['pipe_id']} is not in a model. Click another, or tick “Estimate the rest”."
            )
            return
        self.picker.mark(place["shape"] or answer.facts["shape"], self.form.crs())
        self.events.try_at(place["id"], self.form.network())
