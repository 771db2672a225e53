package org.clearmain.calibration.internal;

import java.util.List;
import java.util.Optional;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.Fit;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.series.Series;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Trunk;
import org.clearmain.units.Si;
import org.clearmain.wall.WallLaws;
import org.jspecify.annotations.Nullable;

/** A finished calibration. */
record Calibrated(
        List<Estimate> estimates,
        Trunk trunk,
        Series observed,
        Series predicted,
        Fit training,
        Optional<Fit> test,
        List<Fit> events,
        List<Repeat> repeats,
        List<Season> seasons,
        Optional<Series> seasonalYears,
        List<Problem> problems)
        implements Calibration {
    @Override
    public Optional<Overrides> parameters() {
        if (!trunk.model().law().name().equals(WallLaws.DEFAULT)) {
            return Optional.empty();
        }
        // Release rests on α, βe and τmax together, so held ones go with the fit; a held period has no such claim.
        Double years = estimate("accumulation_years")
                .filter(estimate -> estimate.status() == Estimate.Status.FITTED)
                .map(Estimate::value)
                .orElse(null);
        return Optional.of(new Overrides(
                Origin.CALIBRATED,
                known("alpha"),
                known("beta_e"),
                years == null ? null : 1 / (years * Si.YEAR),
                known("tau_max")));
    }

    private @Nullable Double known(String name) {
        return estimate(name)
                .filter(estimate -> estimate.status() != Estimate.Status.UNDETERMINED)
                .map(Estimate::value)
                .orElse(null);
    }
}
