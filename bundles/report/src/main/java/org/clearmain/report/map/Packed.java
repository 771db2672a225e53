package org.clearmain.report.map;

/**
 * Whole numbers as text that needs no escaping, as in a source map: each character holds five bits, the lowest first,
 * and a sixth that says whether more follow. The lowest bit is the sign. The page's script has the reader.
 */
final class Packed {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private final StringBuilder text = new StringBuilder();

    void add(long number) {
        long bits = number < 0 ? 1 - 2 * number : 2 * number;
        for (; bits >= 32; bits >>>= 5) {
            text.append(DIGITS.charAt(32 + (int) (bits & 31)));
        }
        text.append(DIGITS.charAt((int) bits));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
