package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.clearmain.gis.Role;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.loggers.LogOptions;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that works on a network: the mains, and the source of their hydraulics. */
final class StudyOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Mixin
    private InventoryOptions inventory = new InventoryOptions();

    @Dialog(label = "EPANET model", usual = true)
    @Option(names = "--model", paramLabel = "X.inp", description = "An EPANET model.")
    private @Nullable Path model;

    @Dialog(label = "EPANET results")
    @Option(
            names = "--results",
            paramLabel = "X.out",
            description = "EPANET's binary results. --model then adds coordinates.")
    private @Nullable Path results;

    @Dialog(label = "Link table")
    @Option(names = "--links", paramLabel = "X.csv", description = "A table of link ID, or of meter, then asset ID.")
    private @Nullable Path links;

    @Dialog(label = "Logged flows")
    @Option(names = "--flows", paramLabel = "X.csv", description = "Logged flows, by pipe ID.")
    private @Nullable Path flows;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Of its times that have no offset, such as Europe/London.")
    private @Nullable String zone;

    @Dialog(label = "Longest gap")
    @Option(names = "--max-gap", paramLabel = "TIME", description = "The longest gap in it to bridge (6h).")
    private @Nullable String maxGap;

    @Dialog(label = "Peak flow column")
    @Option(
            names = "--flow-field",
            paramLabel = "COLUMN",
            description = "A column of daily peak flows, for mains with no model.")
    private @Nullable String flowField;

    @Option(names = "--flow-unit", paramLabel = "UNIT", description = "Its unit (L/s).")
    private @Nullable String flowUnit;

    @Dialog(label = "Daily profile")
    @Option(
            names = "--profile",
            paramLabel = "SHAPE",
            description =
                    "The daily shape of those flows, or of an estimate: residential, flat, factors such as 0.3,1,0.7, or a CSV.")
    private @Nullable String profile;

    @Dialog(label = "Run length")
    @Option(
            names = "--cycle",
            paramLabel = "TIME",
            description = "How much of the model to run, such as 24h (its own duration).")
    private @Nullable String cycle;

    @Dialog(label = "Keep solved cycles")
    @Option(
            names = "--cache",
            paramLabel = "on|off|DIR",
            description = "Keep solved cycles, so that a second run skips the solver (on).")
    private String cache = requireNonNullElse(System.getenv("CLEARMAIN_CACHE"), "on");

    @Dialog(label = "EPANET library")
    @Option(
            names = "--epanet-library",
            paramLabel = "FILE",
            description = "Your own EPANET 2.2 or 2.3 shared library, which is faster.")
    private @Nullable Path library;

    @Dialog(label = "Hydraulics provider")
    @Option(names = "--provider", paramLabel = "KIND[:WHERE]", description = "Hydraulics from another bundle.")
    private @Nullable String provider;

    @Option(
            names = "--provider-option",
            paramLabel = "NAME=VALUE",
            description = "A setting for the source of hydraulics.")
    private Map<String, String> providerOptions = new LinkedHashMap<>();

    @Dialog(label = "Estimate the rest", usual = true)
    @Option(
            names = "--estimate",
            description = "Estimate the mains that the hydraulics leave out. With no hydraulics, all are estimated.")
    private boolean estimate;

    @Mixin
    private EstimationOptions estimation = new EstimationOptions();

    @Mixin
    private PointOptions points = new PointOptions();

    boolean hasPipes() {
        return inventory.hasPipes();
    }

    boolean hasHydraulics() {
        return Stream.of(model, results, flows, flowField, provider).anyMatch(Objects::nonNull);
    }

    /** Whether nothing is named but the mains, and how to read them. */
    boolean hasOnlyPipes() {
        return hasPipes() && !hasHydraulics() && !estimate && !estimation.isGiven() && !points.isGiven();
    }

    /** How dates are read in any other table. */
    LogOptions dates() {
        return inventory
                .dateOrder()
                .map(order -> LogOptions.DEFAULT.with("date-order", order))
                .orElse(LogOptions.DEFAULT);
    }

    /** For the mains alone. */
    StudyRequest inventoryRequest() {
        return inventory.applyTo(StudyRequest.of(HydraulicsRequest.of("", "")));
    }

    /** What one person takes, in m³/s. */
    double perHead() {
        return estimation.perHead();
    }

    StudyRequest request() {
        estimation.refuseIdlePerHead();
        return requestCountingPeople();
    }

    /** For a command that has its own use for {@link #perHead}. */
    StudyRequest requestCountingPeople() {
        StudyRequest request = points.applyTo(inventory.applyTo(StudyRequest.of(hydraulics())));
        if (estimates()) {
            request = estimation.applyTo(request, profile);
        } else if (estimation.isGiven()) {
            throw new InputException(
                    "--sources, --demand, --population, --per-head, --tolerance and --head-slope shape an"
                            + " estimate. Add --estimate to fill in the mains that have no hydraulics, or leave them out.");
        }
        if (links != null && flows == null) {
            request = request.withLinks(links);
        }
        if (flowField == null) {
            return request;
        }
        request = request.withColumn(Role.FLOW, flowField);
        return flowUnit == null ? request : request.withUnit(Role.FLOW, flowUnit);
    }

    private boolean estimates() {
        return estimate || !hasHydraulics();
    }

    private void checkSources() {
        long sources = Stream.of(results == null ? model : results, flows, flowField, provider)
                .filter(Objects::nonNull)
                .count();
        if (sources > 1) {
            throw new InputException(
                    "Give only one source of hydraulics: --model, --results, --flows or --flow-field.");
        }
        if (sources == 0 && !hasPipes()) {
            throw new InputException(
                    "Name the mains with --pipes, or give a source of hydraulics: --model or --results.");
        }
    }

    private HydraulicsRequest hydraulics() {
        checkSources();
        Map<String, String> options = new HashMap<>(providerOptions);
        if (flowField != null || !estimates()) {
            pass(options, "profile", profile, flowField != null, "--profile needs --flow-field or --estimate.");
        }
        pass(
                options,
                "unit",
                flowUnit,
                flowField != null || flows != null,
                "--flow-unit needs --flow-field or --flows.");
        pass(options, "time-zone", zone, flows != null, "--time-zone needs --flows.");
        pass(options, "max-gap", maxGap, flows != null, "--max-gap needs --flows.");
        pass(options, "cycle", cycle, model != null && results == null, "--cycle needs --model, without --results.");
        pass(options, "library", library, model != null || estimates(), "--epanet-library needs --model.");
        if (provider != null) {
            String[] parts = provider.split(":", 2);
            return new HydraulicsRequest(parts[0], parts.length > 1 ? parts[1] : "", options, List.of());
        }
        if (results != null) {
            pass(options, "model", model, true, "");
            return new HydraulicsRequest("epanet-results", results.toString(), options, List.of());
        }
        if (model != null || !hasHydraulics()) {
            options.putIfAbsent("cache", cache);
            return model == null
                    ? new HydraulicsRequest(StudyRequest.ESTIMATE, "", options, List.of())
                    : new HydraulicsRequest("epanet", model.toString(), options, List.of());
        }
        return fromInventory(options);
    }

    private HydraulicsRequest fromInventory(Map<String, String> options) {
        if (!inventory.hasPipes()) {
            throw new InputException((flows == null ? "--flow-field" : "--flows")
                    + " needs the mains that the flows belong to. Name them with --pipes.");
        }
        pass(options, "meters", links, flows != null, "--links does not apply to --flow-field.");
        inventory.dateOrder().ifPresent(order -> options.putIfAbsent("date-order", order));
        // Whichever command this is, flows after its date must not shape the ordinary days.
        if (flows != null && command != null && command.findOption("--as-of") != null) {
            Object date = command.findOption("--as-of").getValue();
            pass(options, "as-of", date, true, "");
        }
        return flows == null
                ? new HydraulicsRequest(StudyRequest.FLOW_COLUMN, "", options, List.of())
                : new HydraulicsRequest("flows", flows.toString(), options, List.of());
    }

    /** Passes an option on, but refuses one that would have no effect. */
    private static void pass(
            Map<String, String> options, String name, @Nullable Object value, boolean applies, String otherwise) {
        if (value != null && !applies) {
            throw new InputException(otherwise);
        }
        if (value != null) {
            options.put(name, value.toString());
        }
    }
}
