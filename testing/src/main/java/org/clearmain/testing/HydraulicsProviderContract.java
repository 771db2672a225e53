package org.clearmain.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;

/** What every {@link HydraulicsProvider} promises. A provider's test extends this. */
public abstract class HydraulicsProviderContract {
    protected abstract HydraulicsProvider provider();

    /** A request for a small, sound source in which some water flows. */
    protected abstract HydraulicsRequest request();

    /** A request that the provider must refuse. */
    protected abstract HydraulicsRequest badRequest();

    private Hydraulics cycle() {
        return provider().cycle(request(), Monitor.SILENT);
    }

    /** The length of each step, followed by its flows. */
    public static double[] numbers(Hydraulics hydraulics) {
        int links = hydraulics.network().links().size();
        return IntStream.range(0, hydraulics.stepCount())
                .boxed()
                .flatMapToDouble(step -> DoubleStream.concat(
                        DoubleStream.of(hydraulics.seconds(step)),
                        IntStream.range(0, links).mapToDouble(link -> hydraulics.flow(step, link))))
                .toArray();
    }

    @Test
    public void answersToItsKind() {
        assertThat(provider().kind()).isEqualTo(request().kind()).matches("[a-z][a-z0-9-]*");
    }

    @Test
    public void stepsFillWholeDays() {
        Hydraulics cycle = cycle();
        assertThat(IntStream.range(0, cycle.stepCount()).mapToDouble(cycle::seconds))
                .isNotEmpty()
                .allMatch(seconds -> seconds > 0);
        assertThat(Math.IEEEremainder(cycle.duration(), Si.DAY)).isCloseTo(0, within(1e-6));
    }

    @Test
    public void flowingPipesHaveShearThatRisesWithFlowEitherWay() {
        Hydraulics cycle = cycle();
        assertThat(Arrays.stream(numbers(cycle))).allMatch(Double::isFinite);
        List<Link> links = cycle.network().links();
        int flowing = 0;
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            double flow = cycle.flow(0, index);
            if (link.isPipe() && link.bore() > 0 && flow != 0) {
                flowing++;
                assertThat(cycle.shear(0, index)).as(link.id()).isPositive().isFinite();
                assertThat(link.shear(-flow)).isEqualTo(link.shear(flow)).isLessThan(link.shear(2 * flow));
                assertThat(link.shear(0)).isZero();
            }
        }
        assertThat(flowing).isPositive();
    }

    @Test
    public void givesTheSameAnswerToSeveralThreadsAtOnce() {
        HydraulicsProvider provider = provider();
        HydraulicsRequest request = request();
        double[] alone = numbers(provider.cycle(request, Monitor.SILENT));
        List<CompletableFuture<Hydraulics>> runs = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> provider.cycle(request, Monitor.SILENT), work -> new Thread(work).start()))
                .limit(3)
                .toList();
        assertThat(runs).allSatisfy(run -> assertThat(numbers(run.join())).isEqualTo(alone));
    }

    @Test
    public void reportsProgressAndStopsWhenCancelled() {
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> provider().cycle(request(), impatient)).isInstanceOf(CancellationException.class);
        List<Double> fractions = new CopyOnWriteArrayList<>();
        provider().cycle(request(), new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                fractions.add(fraction);
            }
        });
        assertThat(fractions).isNotEmpty().allMatch(fraction -> fraction >= 0 && fraction <= 1);
    }

    @Test
    public void refusesABadSourceByName() {
        HydraulicsRequest bad = badRequest();
        assertThatThrownBy(() -> provider().cycle(bad, Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(bad.location());
    }
}
