package org.clearmain.wall;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.task.InputException;

/** A wall law with the coefficients that the user has given. The rest come from each pipe. Immutable. */
public final class WallModel {
    private final WallLaw law;
    private final Map<String, Double> given;

    private WallModel(WallLaw law, Map<String, Double> given) {
        this.law = law;
        this.given = Collections.unmodifiableMap(given);
    }

    public static WallModel of(WallLaw law) {
        return new WallModel(law, Map.of());
    }

    /**
     * Gives one coefficient the same value in every pipe.
     *
     * @throws InputException if the law has none of that name
     */
    public WallModel with(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(given);
        more.put(coefficient(name).name(), value);
        return new WallModel(law, more);
    }

    /** Forgets any initial strength that was given, so that a start's own profile counts. */
    public WallModel withoutInitialStrength() {
        Map<String, Double> fewer = new LinkedHashMap<>(given);
        fewer.keySet().removeIf(name -> coefficient(name).kind() == Coefficient.Kind.INITIAL_STRENGTH);
        return new WallModel(law, fewer);
    }

    public WallLaw law() {
        return law;
    }

    public Map<String, Double> given() {
        return given;
    }

    /**
     * One of the law's coefficients. Letter case, hyphens and underscores do not matter.
     *
     * @throws InputException if the law has none of that name
     */
    public Coefficient coefficient(String name) {
        return law.coefficients().stream()
                .filter(known -> plain(known.name()).equalsIgnoreCase(plain(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("The wall law '" + law.name() + "' has no coefficient '" + name
                        + "'. Use "
                        + law.coefficients().stream().map(Coefficient::name).collect(Collectors.joining(", "))
                        + "."));
    }

    /** Every value that a wall with this start uses. */
    public Map<String, Double> values(WallStart start) {
        return law.complete(given, start);
    }

    public Wall wall(WallStart start) {
        return law.wall(values(start), start);
    }

    private static String plain(String name) {
        return name.strip().replace("-", "").replace("_", "");
    }
}
