package org.clearmain.sample;

import java.time.LocalDate;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * What a main is, which is the same along a street.
 *
 * @param lining empty if it has none
 * @param size nominal, in mm
 * @param roughness mm
 */
record Fabric(
        Material material,
        String lining,
        int size,
        LocalDate laid,
        @Nullable LocalDate cleaned,
        double roughness) {
    private static final String CEMENT = "Cement mortar";

    /** As first laid, or as since renewed or relined. */
    static Fabric of(Material original, int size, int year, boolean mayBeRenewed, Random random) {
        LocalDate laid = day(year + random.nextInt(7), random);
        double fate = mayBeRenewed ? random.nextDouble() : 1;
        if (original.corrodes() && fate < 0.1) {
            return new Fabric(
                    Material.POLYETHYLENE,
                    "",
                    size > 100 ? 180 : 125,
                    day(1998 + random.nextInt(22), random),
                    null,
                    0.02);
        }
        if (original.corrodes() && fate < 0.24) {
            return new Fabric(original, fate < 0.17 ? "Epoxy" : CEMENT, size, laid, null, 0.15);
        }
        if (original.corrodes()) {
            // Tubercles grow with age, and some streets have fared much worse than others.
            double roughness = Math.min(14, (2020 - year) / 38.0 * StrictMath.exp(0.6 * random.nextGaussian()));
            return new Fabric(
                    original,
                    "",
                    size,
                    laid,
                    fate < 0.32 ? day(2024 + random.nextInt(2), random) : null,
                    Math.round(10 * roughness) / 10.0);
        }
        return new Fabric(
                original,
                original == Material.DUCTILE_IRON ? CEMENT : "",
                size,
                laid,
                null,
                original.isPlastic() ? 0.02 : 0.1);
    }

    /** In mm. Plastic is sized by its outside, and iron has narrowed. */
    double bore() {
        return Math.round(
                material.isPlastic() ? size * (material == Material.PVC ? 0.92 : 0.88) : size - 1.5 * roughness);
    }

    private static LocalDate day(int year, Random random) {
        return LocalDate.ofYearDay(year, 60 + random.nextInt(240));
    }
}
