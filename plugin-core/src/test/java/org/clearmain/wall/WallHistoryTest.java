package org.clearmain.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WallHistoryTest {
    private static final LocalDate START = LocalDate.of(2020, 3, 5);

    private static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static Vcdm anyParameters(Random random) {
        Vcdm vcdm = Vcdm.of(1, logUniform(random, 1e-5, 2e-3), logUniform(random, 0.5, 5));
        return random.nextInt(4) == 0 ? vcdm.withTauMax(logUniform(random, 0.1, 5)) : vcdm;
    }

    /** One to three days of hourly steps, with a peak anywhere in five orders of magnitude. */
    private static ShearCycle anyCycle(Random random) {
        int days = 1 + random.nextInt(3);
        double scale = logUniform(random, 1e-4, 10);
        double[] seconds = new double[24 * days];
        Arrays.fill(seconds, 3600);
        return new ShearCycle(
                random.doubles(seconds.length).map(x -> scale * x * x).toArray(),
                seconds,
                IntStream.rangeClosed(1, days).map(day -> 24 * day).toArray());
    }

    private static WallProfile anyWall(Random random, double top) {
        return List.of(
                        WallProfile.FULL,
                        WallProfile.CLEAN,
                        WallProfile.cusp(top * random.nextDouble()),
                        WallProfile.ramp(top / 3, top * 2))
                .get(random.nextInt(4));
    }

    @Property(seed = "1", tries = 200)
    void theClosedFormEqualsPlainStepping(@ForAll long seed) {
        Random random = new Random(seed);
        Vcdm vcdm = anyParameters(random).withTauMax(Vcdm.NO_TAU_MAX);
        ShearCycle cycle = anyCycle(random);
        WallProfile start = anyWall(random, cycle.peak());
        int days = random.nextInt(900);
        int count = 40;
        WallProfile end = new WallHistory(vcdm, cycle, Bands.equal(count, cycle.peak()))
                .advance(start, START, START.plusDays(days + 1));

        double width = cycle.peak() / count;
        int firstStep = 24 * (int) (START.toEpochDay() % cycle.days());
        for (int band = 0; band < count; band++) {
            double strength = (band + 0.5) * width;
            double phi = start.integral(band * width, (band + 1) * width) / width;
            for (int hour = 0; hour < 24 * (days + 1); hour++) {
                double shear = cycle.shear((firstStep + hour) % cycle.stepCount());
                phi += 3600 * (shear >= strength ? -vcdm.betaE() * (shear - strength) : vcdm.betaR());
                phi = Math.max(0, Math.min(1, phi));
            }
            assertThat(end.phiAt(strength)).isCloseTo(phi, within(1e-10));
        }
    }

    @Property(seed = "2", tries = 200)
    void phiStaysBetweenZeroAndOneAndReleaseIsWhatTheWallLost(@ForAll long seed) {
        Random random = new Random(seed);
        Vcdm vcdm = anyParameters(random);
        VcdmWall wall = new VcdmWall(vcdm, anyWall(random, 2), Bands.equal(50, 1));
        for (int step = 0; step < 30; step++) {
            double shear = logUniform(random, 1e-3, 20);
            double seconds = logUniform(random, 1, 1e8);
            double before = vcdm.stored(wall.profile(), 100);
            double released = wall.advance(shear, seconds);
            WallProfile after = wall.profile();
            assertThat(IntStream.range(0, after.bandCount())
                            .mapToDouble(after::phi)
                            .summaryStatistics())
                    .matches(phi -> phi.getMin() >= 0 && phi.getMax() <= 1);
            assertThat(released).isBetween(Math.max(0, before - vcdm.stored(after, 100)) - 1e-9, before + 1e-9);
        }
    }

    @Property(seed = "3", tries = 200)
    void stoppingAndGoingOnEqualsOneLongRun(@ForAll long seed) {
        Random random = new Random(seed);
        Vcdm vcdm = anyParameters(random);
        ShearCycle cycle = anyCycle(random);
        WallProfile start = anyWall(random, cycle.peak());
        LocalDate middle = START.plusDays(random.nextInt(700));
        LocalDate end = middle.plusDays(random.nextInt(700));
        WallProfile whole = new WallHistory(vcdm, cycle).advance(start, START, end);
        WallProfile resumed = new WallHistory(vcdm, cycle)
                .advance(new WallHistory(vcdm, cycle).advance(start, START, middle), middle, end);
        for (int band = 0; band < whole.bandCount(); band++) {
            assertThat(resumed.phiAt(whole.lower(band))).isCloseTo(whole.phi(band), within(1e-10));
        }
    }

    @Property(seed = "4", tries = 300)
    void theDefaultBandsAreConvergedToOnePercent(@ForAll long seed) {
        Random random = new Random(seed);
        Vcdm vcdm = anyParameters(random).withTauMax(Vcdm.NO_TAU_MAX);
        ShearCycle cycle = anyCycle(random);
        boolean cleaned = random.nextBoolean();
        WallProfile start = cleaned ? WallProfile.CLEAN : WallProfile.FULL;
        LocalDate end = START.plusDays(cleaned ? 1 + (long) logUniform(random, 0.5, 1000) : 3650);
        WallProfile coarse = new WallHistory(vcdm, cycle).advance(start, START, end);
        WallProfile fine = new WallHistory(vcdm, cycle, Bands.equal(20_000, cycle.peak())).advance(start, START, end);
        double shear = cycle.peak() * logUniform(random, 1.1, 10);
        assertThat(vcdm.release(coarse, shear, 900)).isCloseTo(vcdm.release(fine, shear, 900), withinPercentage(1));
        assertThat(vcdm.stored(coarse, shear)).isCloseTo(vcdm.stored(fine, shear), withinPercentage(1));
    }

    @Test
    void aStagnantPipeOnlyAccumulates() {
        WallProfile wall = new WallHistory(Vcdm.of(1, 1e-4, 2), ShearCycle.daily(0))
                .advance(WallProfile.CLEAN, START, START.plusDays(100));
        assertThat(wall.bandCount()).isOne();
        assertThat(wall.phi(0)).isCloseTo(100 / 730.5, within(1e-12));
    }
}
