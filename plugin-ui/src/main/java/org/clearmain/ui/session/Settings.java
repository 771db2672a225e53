package org.clearmain.ui.session;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clearmain.gis.Output;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.WallOptions;

/**
 * All that an assessment asks, apart from its study.
 *
 * @param edits what the user has done to single mains, in order
 * @param daysAhead how far the date slider is beyond the as-of date
 * @param records what to add to the record of the run, in order, by the option that each is about
 */
public record Settings(
        RiskOptions options, List<Edit> edits, int daysAhead, Map<String, UnaryOperator<Output>> records) {
    /** A change to the walls, with the words for it in lists and in the record of the run. */
    public record Edit(String description, BiFunction<Pairing, WallOptions, WallOptions> change) {}

    public static Settings of(RiskOptions options, UnaryOperator<Output> record) {
        return new Settings(options, List.of(), 0, Map.of("", record));
    }

    /** The defaults, as of today. */
    public static Settings usual() {
        return of(RiskOptions.of(WallOptions.asOf(LocalDate.now(ZoneId.systemDefault()))), UnaryOperator.identity());
    }

    /** The date that the map shows. */
    public LocalDate date() {
        return options.walls().date().plusDays(daysAhead);
    }

    public Settings withOptions(RiskOptions other) {
        return new Settings(other, edits, 0, records);
    }

    public Settings withWalls(WallOptions walls) {
        return withOptions(on(walls));
    }

    /** Adds to the record of the run, in place of what the window said of that option before. */
    public Settings recording(String option, UnaryOperator<Output> more) {
        Map<String, UnaryOperator<Output>> all = new LinkedHashMap<>(records);
        all.put(option, more);
        return new Settings(options, edits, daysAhead, all);
    }

    Output recorded(Output bare) {
        Output output = bare;
        for (UnaryOperator<Output> record : records.values()) {
            output = record.apply(output);
        }
        return output;
    }

    public Settings withoutEdits() {
        return new Settings(options, List.of(), daysAhead, records);
    }

    public Settings ahead(int days) {
        return new Settings(options, edits, days, records);
    }

    public Settings with(Edit edit) {
        return new Settings(
                options, Stream.concat(edits.stream(), Stream.of(edit)).toList(), daysAhead, records);
    }

    public Settings withoutLastEdit() {
        return new Settings(options, edits.subList(0, Math.max(0, edits.size() - 1)), daysAhead, records);
    }

    /** The same rules and stored walls, on another date and with another date for mains not known to have been cleaned. */
    public WallOptions wallsOn(LocalDate date, Optional<LocalDate> cleaned) {
        WallOptions walls = WallOptions.asOf(date)
                .withRules(options.walls().rules())
                .withStored(options.walls().stored());
        return cleaned.map(walls::withCleaned).orElse(walls);
    }

    /** With the slider and the edits taken into account. */
    RiskOptions resolve(Pairing pairing) {
        WallOptions walls = wallsOn(date(), options.walls().cleaned());
        for (Edit edit : edits) {
            walls = edit.change().apply(pairing, walls);
        }
        return on(walls);
    }

    private RiskOptions on(WallOptions walls) {
        return RiskOptions.of(walls).withEvent(options.event()).withLimit(options.limit());
    }
}
