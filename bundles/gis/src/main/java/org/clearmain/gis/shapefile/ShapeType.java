package org.clearmain.gis.shapefile;

/** The kinds of shape that can be read and written, by their code in the file. */
record ShapeType(int code) {
    static final int FILE_CODE = 9994;
    static final int HEADER_BYTES = 100;

    /** The format's "no measure" is anything below this. */
    static final double NO_MEASURE = -1e38;

    private static final int POINT = 1;
    private static final int LINE = 3;

    static ShapeType of(boolean points, boolean z, boolean m) {
        return new ShapeType((points ? POINT : LINE) + (z ? 10 : m ? 20 : 0));
    }

    boolean isPoint() {
        return code < 30 && code % 10 == POINT;
    }

    boolean isMultiPoint() {
        return code < 30 && code % 10 == 8;
    }

    boolean isLine() {
        return code < 30 && code % 10 == LINE;
    }

    boolean isArea() {
        return code < 30 && code % 10 == 5;
    }

    boolean hasZ() {
        return code / 10 == 1;
    }

    /** Measures may follow, but need not. */
    boolean mayHaveM() {
        return code >= 10;
    }
}
