package org.clearmain.trunk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.wall.StrengthCurve;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.WallProfile;
import org.clearmain.wall.WallStart;
import org.jspecify.annotations.Nullable;

/** A main to be run against a flow log: its reaches, its wall law, how it starts, and the water that enters. Immutable. */
public final class Trunk {
    // Written only on a fresh copy, before it is handed out.
    private final List<Reach> reaches;
    private WallModel model;
    private WallProfile initial = WallProfile.FULL;
    private boolean runIn;
    private @Nullable TrunkState state;
    private double background;
    private @Nullable Series upstream;
    private @Nullable Accumulation accumulation;
    private boolean meteredAtOutlet;
    private int bands;
    private StrengthCurve alphaFactor = StrengthCurve.UNIFORM;
    private StrengthCurve betaEFactor = StrengthCurve.UNIFORM;

    private Trunk(List<Reach> reaches, WallModel model) {
        this.reaches = reaches;
        this.model = model;
    }

    /** Reaches from upstream to downstream, with full walls, clear water, no background and a meter at the inlet. */
    public static Trunk of(List<Reach> reaches, WallModel model) {
        if (reaches.isEmpty()) {
            throw new InputException("A main needs at least one reach.");
        }
        return new Trunk(List.copyOf(reaches), model);
    }

    public Trunk withModel(WallModel other) {
        return changed(copy -> copy.model = other);
    }

    /** Starts every reach with this wall. */
    public Trunk withInitial(WallProfile wall) {
        return changed(copy -> {
            copy.initial = wall;
            copy.runIn = false;
            copy.state = null;
        });
    }

    /** Starts every reach as ten years of the log's first week, less any burst or flush, would leave a full wall. */
    public Trunk withRunIn() {
        return withInitial(WallProfile.FULL).changed(copy -> copy.runIn = true);
    }

    /**
     * Starts from the end of an earlier run. A log without dates follows at once, whatever its first time.
     *
     * @throws InputException if that had another number of reaches, or reaches of other sizes
     */
    public Trunk goingOnFrom(TrunkState earlier) {
        if (earlier.walls().size() != reaches.size()) {
            throw new InputException(
                    "The stored state has " + Figures.count(earlier.walls().size(), "wall") + ", but this main needs "
                            + reaches.size() + ". Use the state of the same main.");
        }
        for (int reach = 0; reach < reaches.size(); reach++) {
            TrunkState.Extent stored = earlier.extents().get(reach);
            TrunkState.Extent own = TrunkState.Extent.of(reaches.get(reach));
            if (!stored.isLike(own)) {
                throw new InputException("The stored state is for " + stored.describe() + ", but "
                        + (reaches.size() == 1 ? "this main" : "reach " + (reach + 1)) + " is " + own.describe()
                        + ". Use the state of the same main.");
            }
        }
        return changed(copy -> {
            copy.model = model.withoutInitialStrength();
            copy.runIn = false;
            copy.state = earlier;
        });
    }

    /** Adds a steady turbidity in NTU at the outlet. */
    public Trunk withBackground(double ntu) {
        if (!(ntu >= 0 && Double.isFinite(ntu))) {
            throw new InputException("The background must be 0 NTU or more, not " + Figures.significant(ntu, 6) + ".");
        }
        return changed(copy -> copy.background = ntu);
    }

    /** The turbidity in NTU of the water that enters. Each reading holds until the next; in a gap the water is clear. */
    public Trunk withUpstream(Series ntu) {
        return changed(copy -> copy.upstream = ntu);
    }

    public Trunk withoutUpstream() {
        return changed(copy -> copy.upstream = null);
    }

    public Trunk withAccumulation(Accumulation varying) {
        return changed(copy -> copy.accumulation = varying);
    }

    /** Takes the logged flow as what is left after every take-off, and not what enters the first reach. */
    public Trunk withMeterAtOutlet() {
        return changed(copy -> copy.meteredAtOutlet = true);
    }

    /** Uses the papers' equal bands, up to each reach's highest shear, instead of the exact answer. */
    public Trunk withEqualBands(int count) {
        if (count < 1) {
            throw new InputException("The number of bands must be 1 or more, not " + count + ".");
        }
        return changed(copy -> copy.bands = count);
    }

    /** Multiplies α and βe by factors that vary with strength. */
    public Trunk withFactors(StrengthCurve alpha, StrengthCurve betaE) {
        return changed(copy -> {
            copy.alphaFactor = alpha;
            copy.betaEFactor = betaE;
        });
    }

    public List<Reach> reaches() {
        return reaches;
    }

    public WallModel model() {
        return model;
    }

    /** A reach's first wall, before any run-in. */
    public WallProfile initial(int reach) {
        return state == null ? initial : state.walls().get(reach);
    }

    public boolean isRunIn() {
        return runIn;
    }

    public Optional<TrunkState> state() {
        return Optional.ofNullable(state);
    }

    /** In NTU. */
    public double background() {
        return background;
    }

    public Optional<Series> upstream() {
        return Optional.ofNullable(upstream);
    }

    public Optional<Accumulation> accumulation() {
        return Optional.ofNullable(accumulation);
    }

    /** What the wall law needs to start a reach from a wall, in a run whose shear there goes up to so many Pa. */
    public WallStart start(int reach, WallProfile wall, double highestShear) {
        WallStart start = WallStart.of(reaches.get(reach).parameters(), wall, 0).withFactors(alphaFactor, betaEFactor);
        return bands == 0 ? start : start.withEqualBands(bands, highestShear);
    }

    /** The flow in m³/s in each reach (first index) at each of these rising times, given the metered flow at each. */
    public double[][] flows(double[] times, double[] metered) {
        double[][] flows = new double[reaches.size()][];
        double[] flow = metered.clone();
        for (int step = 0; step < flows.length; step++) {
            int reach = meteredAtOutlet ? flows.length - 1 - step : step;
            double[] before = flow;
            double[] after = reaches.get(reach).takeOff().flows(times, metered);
            Arrays.setAll(after, i -> meteredAtOutlet ? before[i] + after[i] : before[i] - after[i]);
            flows[reach] = meteredAtOutlet ? after : before;
            flow = after;
        }
        return flows;
    }

    private Trunk changed(Consumer<Trunk> change) {
        Trunk copy = new Trunk(reaches, model);
        copy.initial = initial;
        copy.runIn = runIn;
        copy.state = state;
        copy.background = background;
        copy.upstream = upstream;
        copy.accumulation = accumulation;
        copy.meteredAtOutlet = meteredAtOutlet;
        copy.bands = bands;
        copy.alphaFactor = alphaFactor;
        copy.betaEFactor = betaEFactor;
        change.accept(copy);
        return copy;
    }
}
