package org.clearmain.parameters;

import org.clearmain.asset.MaterialClass;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * How far the true α may be from the one in use, which is the median of a log-normal distribution. Turbidity is in
 * proportion to α, so it has the same spread. Both parts are standard deviations of ln α.
 *
 * @param shared the part that is common to a class of material, and so does not average out over many mains
 * @param own the part that is one main's alone
 * @param evidence what it rests on, if it was learnt
 */
public record Spread(double shared, double own, @Nullable Evidence evidence) {
    /** The 90th percentile of the standard normal distribution. */
    public static final double Z90 = 1.2815515655446004;

    /** ln (α βe) has a standard deviation of 1.36 over the seven published fits. How that divides is our judgement. */
    private static final Spread USUAL = new Spread(1.1, 0.8);

    /** Our judgement: such a main may be anything from bare iron to plastic. */
    private static final Spread UNKNOWN_MATERIAL = new Spread(1.3, 1);

    /** Our judgement of how well one period's fit predicts another's. */
    private static final double BETWEEN_PERIODS = 0.4;

    /** Our judgement of what estimated flows add. */
    private static final double ESTIMATED_FLOWS = 0.7;

    private static final double GREATEST_FACTOR = 1000;

    public Spread {
        if (!(shared >= 0 && own >= 0 && Double.isFinite(shared + own))) {
            throw new IllegalArgumentException("A spread is finite and not negative");
        }
    }

    public Spread(double shared, double own) {
        this(shared, own, null);
    }

    /** That of the default parameters. */
    public static Spread usual(MaterialClass material) {
        return material == MaterialClass.UNKNOWN ? UNKNOWN_MATERIAL : USUAL;
    }

    /** For the main that was calibrated, from the standard error of its ln α. */
    public static Spread ofCalibratedMain(double error) {
        return new Spread(0, Math.min(USUAL.total(), Math.hypot(BETWEEN_PERIODS, error)));
    }

    /** For a class that is given one main's calibration. That main differs from its class as much as any other does. */
    public static Spread ofCalibratedClass(double error) {
        return new Spread(Math.min(USUAL.shared, Math.hypot(USUAL.own, error)), USUAL.own);
    }

    /**
     * From a {@link #factor} and a {@link #sharedFactor}.
     *
     * @throws InputException unless 1 ≤ shared ≤ whole ≤ 1000
     */
    public static Spread ofFactors(double whole, double shared) {
        if (!(whole >= 1 && whole <= GREATEST_FACTOR)) {
            throw new InputException("spread is a factor from 1 to 1,000, such as 2 for half to double, not "
                    + Figures.significant(whole, 4) + ".");
        }
        if (!(shared >= 1 && shared <= whole)) {
            throw new InputException("spread_class is a part of spread, so it must be from 1 to "
                    + Figures.significant(whole, 4) + ", not " + Figures.significant(shared, 4) + ".");
        }
        double total = Math.log(whole) / Z90;
        double common = Math.log(shared) / Z90;
        return new Spread(common, Math.sqrt(total * total - common * common));
    }

    /** From a class's {@link #factor} alone, divided as that of the defaults is. */
    public static Spread ofClassFactor(double whole) {
        return ofFactors(whole, Math.pow(whole, USUAL.shared / USUAL.total()));
    }

    /** Wider, for a main whose flows are only estimated. */
    public Spread withEstimatedFlows() {
        return new Spread(shared, Math.hypot(own, ESTIMATED_FLOWS), evidence);
    }

    /** With the own part widened, if need be, until the whole has a {@link #factor}, of 1,000 at most. */
    public Spread reaching(double factor) {
        double wanted = Math.log(Math.min(GREATEST_FACTOR, factor)) / Z90;
        return wanted <= total() ? this : new Spread(shared, Math.sqrt(wanted * wanted - shared * shared), evidence);
    }

    public Spread restingOn(@Nullable Evidence tests) {
        return new Spread(shared, own, tests);
    }

    /** The standard deviation of ln α. */
    public double total() {
        return Math.sqrt(shared * shared + own * own);
    }

    /** The 90th percentile over the median, which is also the median over the 10th. */
    public double factor() {
        return Math.exp(Z90 * total());
    }

    /** The same for the shared part alone. */
    public double sharedFactor() {
        return Math.exp(Z90 * shared);
    }

    /** The chance that a turbidity with this median is above a limit. */
    public double chanceAbove(double median, double limit) {
        if (median <= 0 || total() == 0) {
            return median > limit ? 1 : 0;
        }
        return Erf.erfc(Math.log(limit / median) / (total() * Math.sqrt(2))) / 2;
    }
}
