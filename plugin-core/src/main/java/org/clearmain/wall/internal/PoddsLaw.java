package org.clearmain.wall.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.wall.Coefficient;
import org.clearmain.wall.Coefficient.Kind;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.Wall;
import org.clearmain.wall.WallLaw;
import org.clearmain.wall.WallProfile;
import org.clearmain.wall.WallStart;
import org.osgi.service.component.annotations.Component;

/**
 * PODDS, as Naser, Karney and Boxall state it, as a wall law. A coefficient that is not given stands for the pipe's
 * VCDM parameters: with b = 1, k = −α, n = 2 and P = α βe/2, both laws hold the same material at each strength and
 * begin to release it at the same rate.
 */
@Component
public final class PoddsLaw implements WallLaw {
    private static final String K = "k";
    private static final String B = "b";
    private static final String C_MAX = "c_max";
    private static final String P = "p";
    private static final String N = "n";
    private static final String STRENGTH = "tau_s";

    private static final List<Coefficient> COEFFICIENTS = List.of(
            Coefficient.of(K, "k", "(TPMU/m²)^b/Pa", Kind.MAGNITUDE, -1e3, -1e-3),
            Coefficient.of(B, "b", "", Kind.HELD, 0.25, 4),
            Coefficient.of(C_MAX, "Cmax", "(TPMU/m²)^b", Kind.HELD, 1e-3, 1e4),
            Coefficient.of(P, "P", "TPMU/m²/s/Pa^n", Kind.MAGNITUDE, 1e-8, 1),
            Coefficient.of(N, "n", "", Kind.SHAPE, 0.5, 5),
            Coefficient.of(STRENGTH, "τs", "Pa", Kind.INITIAL_STRENGTH, 0, 1000));

    /** PODDS needs a last layer. Without a τmax it is put at this strength in Pa, which no main reaches in service. */
    private static final double BEYOND_REACH = 1000;

    @Override
    public String name() {
        return "podds";
    }

    @Override
    public List<Coefficient> coefficients() {
        return COEFFICIENTS;
    }

    @Override
    public boolean regrows() {
        return false;
    }

    @Override
    public Map<String, Double> complete(Map<String, Double> given, WallStart start) {
        if (start.variesWithStrength() || start.equalBands().isPresent()) {
            throw new InputException(
                    "PODDS has one layer strength, so it takes neither bands nor factors by strength. Leave them out, or use the VCDM.");
        }
        Vcdm own = start.parameters();
        double k = given.getOrDefault(K, -own.alpha());
        double b = given.getOrDefault(B, 1.0);
        if (b != 1 && !(given.containsKey(K) && given.containsKey(C_MAX))) {
            throw new InputException("PODDS with b other than 1 needs k and c_max too, since their units depend on b.");
        }
        double top = Math.min(own.tauMax(), BEYOND_REACH);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(K, k);
        values.put(B, b);
        values.put(C_MAX, -k * top);
        values.put(P, own.alpha() * own.betaE() / 2);
        values.put(N, 2.0);
        values.put(STRENGTH, Math.max(start.ordinaryPeak(), bareTo(start.profile())));
        values.putAll(given);
        values.forEach(PoddsLaw::check);
        return values;
    }

    @Override
    public Wall wall(Map<String, Double> values, WallStart start) {
        return new PoddsWall(
                new PoddsWall.Layers(value(values, K), value(values, B), value(values, C_MAX)),
                value(values, P),
                value(values, N),
                value(values, STRENGTH));
    }

    /** One layer is either there or gone, so it begins where the wall is half full. */
    private static double bareTo(WallProfile profile) {
        double half = profile.phi(profile.bandCount() - 1) / 2;
        return IntStream.range(0, profile.bandCount())
                .filter(band -> half > 0 && profile.phi(band) >= half)
                .mapToDouble(profile::lower)
                .findFirst()
                .orElse(BEYOND_REACH);
    }

    private static void check(String name, double value) {
        boolean holds = name.equals(K) ? value < 0 : value > 0 || (name.equals(STRENGTH) && value == 0);
        if (!holds || !Double.isFinite(value)) {
            String rule = name.equals(K) ? "less than 0" : name.equals(STRENGTH) ? "0 or more" : "more than 0";
            throw new InputException("The PODDS coefficient " + name + " must be " + rule + ", not "
                    + Figures.significant(value, 6) + ".");
        }
    }

    private static double value(Map<String, Double> values, String name) {
        return requireNonNull(values.get(name), name);
    }
}
