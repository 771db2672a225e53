package org.clearmain.ui.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.loggers.LogOptions;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.session.Session;

/**
 * An option of one kind of hydraulics, as a list.
 *
 * @param unset the words for leaving it to the source
 */
record SourceOption(String kind, String option, String label, String unset, List<String> values) {
    static final List<String> FLOW_UNITS = List.of("L/s", "m3/h", "m3/d", "ML/d", "gpm", "mgd", "cfs");
    static final SourceOption LOG_UNIT = new SourceOption("flows", "unit", "Flow unit", "As in the file", FLOW_UNITS);
    static final SourceOption LOG_DATES =
            new SourceOption("flows", "date-order", "Date order", "As the dates show", List.of("dmy", "mdy"));
    static final List<SourceOption> ALL = List.of(
            new SourceOption("epanet", "cycle", "Run length", "As in the model", List.of("24h", "48h", "72h", "168h")),
            new SourceOption(StudyRequest.FLOW_COLUMN, "profile", "Daily shape", "Residential", List.of("flat")),
            LOG_UNIT,
            LOG_DATES);

    private static final Map<String, String> WORDS = Map.of("dmy", "Day first", "mdy", "Month first", "flat", "Flat");

    /** Its first item is the empty text, which leaves the option unset. */
    Choice<String> choice() {
        return new Choice<>(label, offering(""), value -> value.isEmpty() ? unset : WORDS.getOrDefault(value, value));
    }

    /** With whatever is chosen in a list from {@link #choice}. */
    LogOptions apply(Choice<String> choice, LogOptions options) {
        return choice.chosen()
                .filter(value -> !value.isEmpty())
                .map(value -> options.with(option, value))
                .orElse(options);
    }

    /** A row that shows while the session's hydraulics are of this kind, and reads them again at each choice. */
    Form row(Session session) {
        Choice<String> choice = choice().onChoice(value -> session.request
                .get()
                .ifPresent(request -> session.correct(request.withHydraulics(set(request.hydraulics(), value)))));
        Form row = new Form().row(choice);
        row.setVisible(false);
        session.request.watch(() -> {
            Optional<HydraulicsRequest> source = session.request
                    .get()
                    .map(StudyRequest::hydraulics)
                    .filter(now -> now.kind().equals(kind));
            String value = source.flatMap(now -> now.option(option)).orElse("");
            choice.offer(offering(value), Optional.of(value));
            row.setVisible(source.isPresent());
        });
        return row;
    }

    /** The command line may have given a value that the list lacks. */
    private List<String> offering(String given) {
        return Stream.of(List.of(""), values, List.of(given))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private HydraulicsRequest set(HydraulicsRequest source, String value) {
        Map<String, String> options = new HashMap<>(source.options());
        options.compute(option, (name, earlier) -> value.isEmpty() ? null : value);
        return new HydraulicsRequest(kind, source.location(), options, source.pipes());
    }
}
