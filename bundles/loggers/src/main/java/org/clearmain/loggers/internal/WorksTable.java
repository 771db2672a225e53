package org.clearmain.loggers.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.files.CsvWriter;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.Plan;
import org.clearmain.planning.Work;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;

/** A plan as a row for each step. What is true of a whole job stands in its first row alone, so that columns add up. */
final class WorksTable {
    /** Gives a cell, or null for a blank one. */
    @FunctionalInterface
    private interface Cell {
        @Nullable
        Object of(Job job, int step);
    }

    private final Plan plan;
    private final Map<String, Cell> columns = new LinkedHashMap<>();

    WorksTable(Plan plan, Map<String, Function<Job, Object>> more) {
        this.plan = plan;
        columns.put("job", (job, step) -> job.number());
        columns.put("date", (job, step) -> job.date().toString());
        columns.put("site", (job, step) -> job.site());
        columns.put(
                plan.isPipeByPipe() ? "pipe_id" : "node_id",
                (job, step) -> job.work().id());
        columns.put("step", (job, step) -> step + 1);
        columns.put("start", (job, step) -> start(job.work(), step));
        columns.put("flow [L/s]", (job, step) -> job.work().steps().get(step).flow() / Si.LITRE);
        columns.put("hold [min]", (job, step) -> job.work().steps().get(step).hold() / Si.MINUTE);
        Cell peak = (job, step) -> rounded(job.work().steps().get(step).peak());
        columns.put(ReadingColumn.PEAK, peak);
        ofJob("job_cost", job -> rounded(job.cost()));
        ofJob("valves", job -> listed(job.work().valves().stream().map(Work.Shut::valve)));
        ofJob("valve_links", job -> listed(job.work().valves().stream().map(Work.Shut::link)));
        columns.put(
                "expect_ntu",
                (job, step) -> job.briefing()
                        .map(briefing -> rounded(briefing.readings().get(step)))
                        .orElse(null));
        columns.put("background_ntu", (job, step) -> null);
        columns.put(ReadingColumn.MEASURED, (job, step) -> null);
        ofBriefing("step_back_ntu", briefing -> rounded(briefing.stepBack()));
        ofJob("pressure [m]", job -> rounded(job.leastPressure().orElse(Double.NaN)));
        ofJob("water [m3]", job -> rounded(job.water()));
        ofBriefing("route [m]", briefing -> Math.rint(briefing.route().length()));
        ofBriefing("velocity [m/s]", briefing -> rounded(briefing.route().velocity()));
        ofBriefing("turnovers", briefing -> rounded(briefing.route().turnovers()));
        ofBriefing("people_warned", briefing -> Math.ceil(briefing.peopleWarned()));
        ofBriefing(
                "warn", briefing -> listed(briefing.warnings().stream().flatMap(warning -> warning.names().stream())));
        ofJob("people_spared", job -> Math.rint(job.peopleSpared().orElse(Double.NaN)));
        ofJob("cost_each", job -> rounded(job.costPerPerson().orElse(Double.NaN)));
        more.forEach(this::ofJob);
        ofSampling("sample_at", Briefing.Sampling::site);
        ofSampling("sample_expect_ntu", sampling -> rounded(sampling.reading()));
        ofSampling("sample_step_back_ntu", sampling -> rounded(sampling.stepBack()));
        ofSampling("sample_by", sampling -> "A second person from before the first valve or hydrant is turned");
        columns.put(ReadingColumn.PLANNED, peak);
    }

    void write(Path file) throws IOException {
        try (CsvWriter out = new CsvWriter(file, List.copyOf(columns.keySet()))) {
            for (Job job : plan.jobs()) {
                for (int step = 0; step < job.work().steps().size(); step++) {
                    List<@Nullable Object> row = new ArrayList<>();
                    for (Cell cell : columns.values()) {
                        row.add(cell.of(job, step));
                    }
                    out.row(row);
                }
            }
        }
    }

    private void ofJob(String heading, Function<Job, Object> value) {
        columns.put(heading, (job, step) -> step == 0 ? value.apply(job) : null);
    }

    private void ofBriefing(String heading, Function<Briefing, Object> value) {
        ofJob(heading, job -> job.briefing().map(value).orElse(""));
    }

    private void ofSampling(String heading, Function<Briefing.Sampling, Object> value) {
        ofBriefing(heading, briefing -> briefing.sampling().map(value).orElse(""));
    }

    private static @Nullable String start(Work work, int step) {
        double since = FlowStep.duration(work.steps().subList(0, step));
        return work.start().isPresent() ? Figures.clock((work.start().getAsDouble() + since) % Si.DAY) : null;
    }

    private static String listed(Stream<String> items) {
        return items.collect(Collectors.joining("; "));
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }
}
