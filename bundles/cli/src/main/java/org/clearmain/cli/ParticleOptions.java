package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.sediment.Particle;
import org.clearmain.sediment.ParticleRange;
import org.clearmain.sediment.SedimentOptions;
import org.clearmain.sediment.SizeClass;
import org.clearmain.sediment.Thresholds;
import org.clearmain.sediment.Water;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what particles there are, and when they move. */
final class ParticleOptions {
    /** The rules for the thresholds of motion and resuspension. */
    enum Rule {
        FIXED,
        REYNOLDS,
        VELOCITY
    }

    @Dialog(label = "Particle sizes", usual = true)
    @Option(
            names = "--particle",
            paramLabel = "SIZE[:SHARE]",
            split = ",",
            description = "Size classes, such as 10um or 10um:70%%,30um:30%%. The first is mapped (10um).")
    private List<String> sizes = new ArrayList<>();

    @Option(
            names = "--density",
            paramLabel = "KG/M3",
            split = ",",
            description = "For all classes, or for each (1100).")
    private List<String> densities = new ArrayList<>();

    @Dialog(usual = true)
    @Option(
            names = "--preset",
            paramLabel = "dutch|uk|australian",
            description = "Three classes that span a country's published range.")
    private @Nullable ParticleRange preset;

    @Option(names = "--temperature", paramLabel = "C", description = "Of the water, in Celsius (10).")
    private @Nullable String temperature;

    @Option(
            names = "--thresholds",
            paramLabel = "RULE",
            description =
                    "When particles move and are lifted: at fixed Shields numbers (the default), by reynolds number, or by velocity.")
    private Rule rule = Rule.FIXED;

    @Option(
            names = "--moves-at",
            paramLabel = "N|SPEED",
            description = "The Shields number (1) or velocity (0.07m/s) for motion.")
    private @Nullable String moves;

    @Option(
            names = "--lifts-at",
            paramLabel = "N|SPEED",
            description = "That for resuspension (ten times the Shields number, or 0.2m/s).")
    private @Nullable String lifts;

    @Option(
            names = "--friction-factor",
            paramLabel = "N",
            converter = Converters.Plain.class,
            description = "One Darcy factor, such as 0.02, instead of each pipe's own friction.")
    private @Nullable Double frictionFactor;

    SedimentOptions read(Monitor monitor) {
        SedimentOptions options =
                SedimentOptions.defaults().withClasses(classes(monitor)).withThresholds(thresholds());
        if (temperature != null) {
            options = options.withWater(new Water(Converters.number("--temperature", temperature, "°?C")));
        }
        return frictionFactor == null ? options : options.withFrictionFactor(frictionFactor);
    }

    private List<SizeClass> classes(Monitor monitor) {
        if (preset != null) {
            if (!sizes.isEmpty() || !densities.isEmpty()) {
                throw new InputException(
                        "--preset gives the sizes and densities. Leave it out, or --particle and --density.");
            }
            return preset.classes();
        }
        int count = Math.max(1, sizes.size());
        if (densities.size() > 1 && densities.size() != count) {
            throw new InputException("Give one --density for all size classes, or one for each.");
        }
        if (sizes.stream().map(size -> size.contains(":")).distinct().count() > 1) {
            throw new InputException("Give every --particle a share, such as 10um:70%, or none for equal shares.");
        }
        if (sizes.isEmpty() || densities.isEmpty()) {
            monitor.report(Problem.info(
                    "default_particle",
                    "Where no size or density is given, particles are of " + SedimentOptions.DEFAULT_PARTICLE.describe()
                            + "."));
        }
        List<SizeClass> classes =
                IntStream.range(0, count).mapToObj(this::sizeClass).toList();
        double total = classes.stream().mapToDouble(SizeClass::share).sum();
        // Shares may be written as percentages or as fractions, and rounded.
        if (sizes.stream().anyMatch(size -> size.contains(":"))
                && Math.abs(total - 100) > 1
                && (Math.abs(total - 1) > 0.01 || sizes.stream().anyMatch(size -> size.endsWith("%")))) {
            monitor.report(Problem.warning(
                    "shares_rescaled",
                    "The shares of --particle add up to " + Figures.significant(total, 4)
                            + "%, and are scaled to make 100%."));
        }
        return classes;
    }

    private SizeClass sizeClass(int index) {
        Particle usual = SedimentOptions.DEFAULT_PARTICLE;
        double density = densities.isEmpty()
                ? usual.density()
                : Converters.number("--density", densities.get(index % densities.size()), "kg/m[3³]");
        if (sizes.isEmpty()) {
            return new SizeClass(new Particle(usual.diameter(), density), 1);
        }
        String[] parts = sizes.get(index).split(":", 2);
        return new SizeClass(
                new Particle(Quantity.LENGTH.parse(parts[0]), density),
                parts.length == 1 ? 1 : Converters.number("--particle", parts[1], "%"));
    }

    private Thresholds thresholds() {
        return switch (rule) {
            case FIXED -> {
                double motion = moves == null ? 1 : Converters.number("--moves-at", moves, "");
                yield Thresholds.fixed(
                        motion, lifts == null ? 10 * motion : Converters.number("--lifts-at", lifts, ""));
            }
            case VELOCITY ->
                Thresholds.velocities(
                        Quantity.VELOCITY.parse(requireNonNullElse(moves, "0.07m/s")),
                        Quantity.VELOCITY.parse(requireNonNullElse(lifts, "0.2m/s")));
            case REYNOLDS -> {
                if (moves != null || lifts != null) {
                    throw new InputException(
                            "--thresholds reynolds finds its own thresholds. Leave out --moves-at and --lifts-at.");
                }
                yield Thresholds.BY_REYNOLDS;
            }
        };
    }
}
