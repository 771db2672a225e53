package org.clearmain.units;

/** Constants, and the size in SI of the units that results are given in. */
public final class Si {
    public static final double MILLIMETRE = 1e-3;
    public static final double INCH = 0.0254;
    public static final double FOOT = 0.3048;
    public static final double LITRE = 1e-3;
    public static final double MINUTE = 60;
    public static final double HOUR = 3600;
    public static final double DAY = 86_400;
    public static final double YEAR = 365.25 * DAY;

    /** Of water, kg/m³. */
    public static final double DENSITY = 1000;

    /** m/s². */
    public static final double GRAVITY = 9.81;

    /** Kinematic viscosity of water at 10 °C, m²/s. */
    public static final double VISCOSITY = 1.306e-6;

    private Si() {}
}
