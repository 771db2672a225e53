"""The algorithms, as scripts, models and the toolbox use them."""

import json
import os
import shutil
import unittest
from contextlib import suppress
from pathlib import Path
from unittest import mock

import processing
from desk import (
    MODEL,
    PIPES,
    SAMPLE,
    VILLAGE,
    WORK,
    added,
    clear_project,
    command_line,
    groups,
    is_ticked,
    plugin,
    result,
    screenshot,
    wait_for,
)
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

TOWN = {"PIPES": PIPES, "MODEL": MODEL, "AS_OF": "2026-01-01"}
TEMPORARY = "TEMPORARY_OUTPUT"


def facts(command, values):
    return json.loads(Path(processing.run(f"clearmain:{command}", values)["JSON"]).read_bytes())


def worst(risk):
    return max(row["ntu_event"] or 0 for row in risk.getFeatures())


class Algorithms(unittest.TestCase):
    def setUp(self):
        clear_project()

    def test_every_option_of_every_job_is_a_parameter(self):
        jobs = [command for command in command_line("describe")["commands"] if command["job"] and command["network"]]
        self.assertLessEqual({"risk", "impact", "plan", "simulate", "condition"}, {job["name"] for job in jobs})
        for job in jobs:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"clearmain:{job['name']}")
            for option in job["options"]:
                found = algorithm.parameterDefinition(option["name"][2:].upper().replace("-", "_"))
                self.assertEqual(bool(found.flags() & found.Flag.FlagAdvanced), option["rare"], option["name"])

    def test_risk_agrees_with_the_command_line(self):
        out = WORK / "R&D café" / "risk.gpkg"
        values = {**TOWN, "AS_OF": QDate(2026, 1, 1), "LIMIT": 2.0, "JOIN": "id", "OUT": str(out)}
        words = ["--pipes", PIPES, "--model", MODEL, "--as-of=2026-01-01", "--limit=2", "--join=id"]
        ours, theirs = facts("risk", values), command_line("risk", *words)
        for key in ("as_of", "limit", "classes", "top"):
            self.assertEqual(ours[key], theirs[key])
        self.assertEqual(QgsVectorLayer(f"{out}|layername=risk").featureCount(), theirs["pipes"])
        self.assertEqual(QgsProject.instance().count(), 0)

    def test_the_other_jobs_run(self):
        village = {"MODEL": str(VILLAGE), "AS_OF": "2026-01-01", "OUT": TEMPORARY}
        for command, more, table in (
            ("impact", {"INCIDENTS": ["burst"], "TIMES": "07:00"}, "impact"),
            ("plan", {"YEARS": 1, "JOBS_PER_YEAR": 2, "OBJECTIVE": "score"}, "jobs"),
            ("sediment", {"DURATION": "2d"}, "sediment"),
        ):
            layers = processing.run(f"clearmain:{command}", {**village, **more})["LAYERS"]
            (uri,) = (each for each in layers if each.endswith(f"={table}"))
            self.assertTrue(QgsVectorLayer(uri).isValid(), uri)

    def test_a_job_comes_with_its_crew_sheet_unasked(self):
        done = processing.run("clearmain:condition", {**TOWN, "PIPE_ID": "M0122", "MAX_VALVES": 0})
        self.assertIn("Job 1", Path(done["SHEETS"]).read_text(encoding="utf-8"))

    def test_a_layer_comes_with_its_filter_selection_and_unsaved_edits(self):
        for part in SAMPLE.glob("pipes.*"):
            shutil.copy(part, WORK)
        mains = added(WORK / "pipes.shp")
        mains.setSubsetString("diam_mm >= 150")
        self.assertEqual(facts("check", {"PIPES": mains})["pipes"], mains.featureCount())
        mains.selectByIds([feature.id() for feature in mains.getFeatures()][:7])
        self.assertEqual(facts("check", {"PIPES": QgsProcessingFeatureSourceDefinition(mains.id(), True)})["pipes"], 7)
        mains.setSubsetString("")
        mains.startEditing()
        mains.changeAttributeValue(0, mains.fields().lookupField("material"), "Unsaved")
        self.assertIn("Unsaved", [each["spelling"] for each in facts("check", {"PIPES": mains.id()})["materials"]])
        mains.rollBack()

    def test_a_scratch_layer_with_awkward_fields(self):
        mains = added("LineString?crs=EPSG:27700&field=fid:string&field=geom:integer&field=q:double", "memory")
        for row in range(3):
            feature = QgsFeature(mains.fields())
            feature.setAttributes(["same", 100, 2.5])
            feature.setGeometry(QgsGeometry.fromWkt(f"LINESTRING(400000 {300000 + row}, 400100 {300000 + row})"))
            mains.dataProvider().addFeatures([feature])
        values = {"PIPES": mains, "FIELD_DIAMETER": "geom", "FLOW_FIELD": "q", "OUT": TEMPORARY}
        risk = QgsVectorLayer(processing.run("clearmain:risk", values)["FIRST_LAYER"])
        self.assertEqual([(row["bore_mm"], row["q_peak"]) for row in risk.getFeatures()], [(100, 2.5)] * 3)

    def test_a_spreadsheet_with_no_shapes_takes_those_of_the_model(self):
        book = str(WORK / "mains.xlsx")
        processing.run("native:savefeatures", {"INPUT": PIPES, "OUTPUT": book})
        sheet = added(book)
        risk = QgsVectorLayer(processing.run("clearmain:risk", {**TOWN, "PIPES": sheet})["FIRST_LAYER"])
        self.assertEqual(
            sum(row.hasGeometry() and row["status"] == "ok" for row in risk.getFeatures()), sheet.featureCount()
        )

    def test_a_batch_runs_each_row(self):
        dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("clearmain:risk"))
        table = dialog.mainWidget()
        table.addRow()
        for row, date in enumerate(("2026-01-01", "2027-01-01")):
            values = {"MODEL": str(VILLAGE), "AS_OF": date, "OUT": str(WORK / f"{date}.gpkg")}
            for field in filter(None, table.wrappers[row]):
                name = field.parameterDefinition().name()
                if name in values:
                    field.setParameterValue(values[name], table.processing_context)
            table.tblParameters.cellWidget(row + 1, table.parameter_to_column["OUT"]).setValue(values["OUT"])
        dialog.runAlgorithm()
        # QGIS 3.44 runs the rows in the background.
        wait_for(lambda: (WORK / "2027-01-01.gpkg").exists() and dialog.runButton().isEnabled(), 60)
        for date in ("2026-01-01", "2027-01-01"):
            self.assertEqual(next(QgsVectorLayer(f"{WORK / date}.gpkg|layername=runs").getFeatures())["as_of"], date)

    def test_running_again_refreshes_the_group_and_keeps_the_users_style(self):
        for out in (TEMPORARY, str(WORK / "again.gpkg")):
            clear_project()
            processing.runAndLoadResults("clearmain:risk", {**TOWN, "OUT": out})
            risk, before = result("risk"), worst(result("risk"))
            self.assertEqual(risk.renderer().type(), "categorizedSymbol")
            risk.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "green"})))
            processing.runAndLoadResults("clearmain:risk", {**TOWN, "EVENT": "+1m/s", "OUT": out})
            (group,) = QgsProject.instance().layerTreeRoot().children()
            self.assertEqual([node.layer() for node in group.children()], [risk, result("accumulation")])
            self.assertEqual(risk.renderer().type(), "singleSymbol")
            self.assertGreater(worst(risk), before)

    def test_a_run_on_a_selection_or_other_mains_has_a_group_of_its_own(self):
        def run(pipes):
            processing.runAndLoadResults("clearmain:risk", {**TOWN, "PIPES": pipes, "OUT": TEMPORARY})
            return {group.name(): [node.layer().featureCount() for node in group.children()] for group in groups()}

        mains = added(PIPES)
        mains.setName("Ours")
        look, count = mains.renderer().dump(), mains.featureCount()
        expected = {"Clearmain risk: Ours": [count, count]}
        self.assertEqual(run(mains.id()), expected)
        self.assertFalse(is_ticked(mains))

        mains.selectByIds(list(range(59)))
        expected["Clearmain risk: Ours, 59 selected"] = [59, 59, count]
        for _ in range(2):
            self.assertEqual(run(QgsProcessingFeatureSourceDefinition(mains.id(), True)), expected)
        self.assertEqual(run(mains.id()), expected)
        self.assertEqual(len(groups()), 2)
        self.assertEqual(mains.renderer().dump(), look)

        other = str(WORK / "other.gpkg")
        processing.run("native:savefeatures", {"INPUT": PIPES, "OUTPUT": other})
        self.assertEqual(run(other), {**expected, "Clearmain risk: other": [count, count]})

    def test_a_style_that_was_left_alone_follows_the_limit(self):
        for limit in (4, 7):
            values = {**TOWN, "BURST": "N0100,50mm,01:00,1h", "DURATION": "3h", "LIMIT": limit, "OUT": TEMPORARY}
            processing.runAndLoadResults("clearmain:simulate", values)
        self.assertIn("35", " ".join(item.label() for item in result("event_plume").renderer().legendSymbolItems()))

    def test_a_model_passes_the_result_on(self):
        source = QgsProcessingModelChildParameterSource
        ranks = {
            "INPUT_LAYER": source.fromChildOutput("risk", "FIRST_LAYER"),
            "FIELD_NAME": source.fromStaticValue("rank"),
        }
        model = QgsProcessingModelAlgorithm("Chained")
        for name, algorithm, inputs in (
            ("risk", "clearmain:risk", {name: source.fromStaticValue(value) for name, value in TOWN.items()}),
            ("ranks", "qgis:basicstatisticsforfields", ranks),
        ):
            child = QgsProcessingModelChildAlgorithm(algorithm)
            child.setChildId(name)
            for parameter, value in inputs.items():
                child.addParameterSources(parameter, [value])
            model.addChildAlgorithm(child)
        self.assertEqual(processing.run(model, {})["CHILD_RESULTS"]["ranks"]["MIN"], 1)

    def test_messages_name_the_fields(self):
        for values, words in (
            ({"LIMIT": "brown"}, "“Turbidity limit”"),
            ({"CYCLE": "24h"}, "“Run length” needs “EPANET"),
        ):
            with self.assertRaisesRegex(QgsProcessingException, words) as refusal:
                facts("risk", {"PIPES": PIPES, **values})
            self.assertNotIn("--", str(refusal.exception))
        self.assertIn("(the job “Impact”)", facts("risk", TOWN)["text"])

    def test_a_message_names_a_layer_and_not_its_copy(self):
        empty = added("LineString?crs=EPSG:27700&field=diameter:integer", "memory")
        empty.setName("New mains")
        with self.assertRaisesRegex(QgsProcessingException, "“New mains”") as refusal:
            facts("risk", {"PIPES": empty, "MODEL": MODEL})
        self.assertNotIn(".gpkg", str(refusal.exception))

    def test_cancel_stops_the_work_and_the_engine_stays_warm(self):
        facts("check", TOWN)
        process, out = plugin().engines.warm.process, WORK / "cancelled.gpkg"
        feedback = QgsProcessingFeedback()
        feedback.progressChanged.connect(feedback.cancel)
        with suppress(QgsProcessingException):
            processing.run("clearmain:impact", {**TOWN, "OUT": str(out)}, feedback=feedback)
        self.assertTrue(feedback.isCanceled())
        self.assertFalse(out.exists())
        self.assertEqual(facts("check", TOWN)["coverage"], 1)
        self.assertIs(plugin().engines.warm.process, process)

    def test_an_engine_that_dies_is_started_again(self):
        facts("check", TOWN)
        feedback = QgsProcessingFeedback()
        process = plugin().engines.warm.process
        feedback.progressChanged.connect(lambda _: process.kill())
        with self.assertRaisesRegex(QgsProcessingException, "engine stopped"):
            processing.run("clearmain:impact", TOWN, feedback=feedback)
        self.assertEqual(facts("check", TOWN)["coverage"], 1)
        plugin().engines.warm.process.kill()
        self.assertEqual(facts("check", TOWN)["coverage"], 1)

    def test_java_is_found_past_a_stale_or_old_one_or_else_one_sentence_says_what_to_do(self):
        from clearmain import java

        old = WORK / "java8" / "bin" / "java"
        old.parent.mkdir(parents=True)
        old.write_text("#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n")
        old.chmod(0o755)
        for home in (old.parents[1], WORK / "gone"):
            with mock.patch.dict(os.environ, JAVA_HOME=str(home)):
                self.assertNotIn(WORK, java.find().parents)
        with mock.patch.dict(os.environ, JAVA_HOME="", PATH=str(old.parent)), mock.patch.object(
            java, "USUAL_PLACES", ()
        ):
            self.assertRaisesRegex(QgsProcessingException, "needs Java 17 or later: install", java.find)

    def test_the_dialog_fills_its_lists_with_guesses_and_runs(self):
        mains = added(PIPES)
        dialog = processing.createAlgorithmDialog("clearmain:risk", {"PIPES": mains.id(), "MODEL": MODEL})
        dialog.resize(950, 750)
        dialog.show()
        wait_for(lambda: dialog.fields["FIELD_DIAMETER"].parameterValue() == "diam_mm", 30)
        screenshot("dialog", dialog)
        dialog.fields["FIELD_LINING"].setParameterValue(None, dialog.mainWidget().processing_context)
        self.assertEqual(dialog.fields["FIELD"].parameterValue(), "lining=")
        dialog.runButton().click()
        wait_for(lambda: QgsProject.instance().count() == 3, 30)
        screenshot("dialog-log", dialog)
        self.assertEqual(result("risk").featureCount(), mains.featureCount())
        dialog.close()

    def test_every_dialog_starts_with_no_rare_option_set(self):
        added(PIPES)
        for algorithm in QgsApplication.processingRegistry().providerById("clearmain").algorithms():
            dialog = processing.createAlgorithmDialog(algorithm.id())
            values = {name: field.parameterValue() for name, field in dialog.fields.items()}
            copy = algorithm.create()
            copy.prepareAlgorithm(values, dialog.mainWidget().processing_context, None)
            self.assertLessEqual({word.partition("=")[0] for word in copy.arguments}, {"--out", "--notes", "--sheets"})
            self.assertEqual(copy.layers, [], algorithm.id())
            dialog.close()
