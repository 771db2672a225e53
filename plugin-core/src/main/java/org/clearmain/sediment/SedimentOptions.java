package org.clearmain.sediment;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.clearmain.task.InputException;

/** The particles that enter a network, and how long they are followed. Immutable. */
public final class SedimentOptions {
    /** The paper's worked example: 10 µm and 1,100 kg/m³. */
    public static final Particle DEFAULT_PARTICLE = new Particle(10e-6, 1100);

    private static final int MOST_CLASSES = 20;
    private static final int MOST_DAYS = 3660;

    private List<SizeClass> classes = List.of(new SizeClass(DEFAULT_PARTICLE, 1));
    private Water water = Water.COOL;
    private Thresholds thresholds = Thresholds.DEFAULT;
    private OptionalDouble frictionFactor = OptionalDouble.empty();
    private double selfCleaning = 0.2;
    private int days = 30;
    private double concentration = 1e-4;
    private Map<String, Double> sources = Map.of();

    private SedimentOptions() {}

    /** The default particle, entering at 0.1 mg/L for 30 days. */
    public static SedimentOptions defaults() {
        return new SedimentOptions();
    }

    /** Takes the classes, of which the first is the one that is mapped. Their shares are scaled to add up to 1. */
    public SedimentOptions withClasses(List<SizeClass> sizes) {
        require(!sizes.isEmpty() && sizes.size() <= MOST_CLASSES, "Give from 1 to 20 size classes.");
        double total = sizes.stream().mapToDouble(SizeClass::share).sum();
        return with(copy -> copy.classes = sizes.stream()
                .map(size -> new SizeClass(size.particle(), size.share() / total))
                .toList());
    }

    /** The water sets how fast particles settle. It does not change the hydraulics. */
    public SedimentOptions withWater(Water given) {
        return with(copy -> copy.water = given);
    }

    public SedimentOptions withThresholds(Thresholds given) {
        return with(copy -> copy.thresholds = given);
    }

    /** Takes shear from one Darcy friction factor, as the paper does with 0.02, instead of from each pipe's own friction. */
    public SedimentOptions withFrictionFactor(double darcy) {
        require(darcy > 0 && darcy <= 1, "The friction factor must be more than 0 and at most 1, such as 0.02.");
        return with(copy -> copy.frictionFactor = OptionalDouble.of(darcy));
    }

    /** Sets the velocity in m/s that a pipe must reach every day to count as self-cleaning. */
    public SedimentOptions withSelfCleaning(double velocity) {
        require(velocity > 0 && Double.isFinite(velocity), "The self-cleaning velocity must be more than 0.");
        return with(copy -> copy.selfCleaning = velocity);
    }

    public SedimentOptions withDays(int count) {
        require(count >= 1 && count <= MOST_DAYS, "Particles are followed for from 1 day to 10 years.");
        return with(copy -> copy.days = count);
    }

    /** Sets the particles in water that enters the network, in kg/m³. */
    public SedimentOptions withConcentration(double everywhere) {
        checkConcentration(everywhere);
        return with(copy -> copy.concentration = everywhere);
    }

    /** Sets the particles in the water that enters at one node, in kg/m³. */
    public SedimentOptions withSource(String node, double there) {
        checkConcentration(there);
        require(!sources.containsKey(node), "The source " + node + " is given twice. Keep one.");
        Map<String, Double> more = new TreeMap<>(sources);
        more.put(node, there);
        return with(copy -> copy.sources = Collections.unmodifiableMap(more));
    }

    public List<SizeClass> classes() {
        return classes;
    }

    /** One for each class. */
    public List<Sediment> sediments() {
        return classes.stream()
                .map(size -> Sediment.of(size.particle(), water, thresholds))
                .toList();
    }

    public Water water() {
        return water;
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    public OptionalDouble frictionFactor() {
        return frictionFactor;
    }

    public double selfCleaning() {
        return selfCleaning;
    }

    public int days() {
        return days;
    }

    public double concentration() {
        return concentration;
    }

    /** By node ID. */
    public Map<String, Double> sources() {
        return sources;
    }

    private SedimentOptions with(Consumer<SedimentOptions> change) {
        SedimentOptions copy = new SedimentOptions();
        copy.classes = classes;
        copy.water = water;
        copy.thresholds = thresholds;
        copy.frictionFactor = frictionFactor;
        copy.selfCleaning = selfCleaning;
        copy.days = days;
        copy.concentration = concentration;
        copy.sources = sources;
        change.accept(copy);
        return copy;
    }

    /** Above 1 g/L particles hinder each other's fall, which the model leaves out. */
    private static void checkConcentration(double value) {
        require(value >= 0 && value <= 1, "A concentration must be from 0 to 1,000 mg/L.");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(rule);
        }
    }
}
