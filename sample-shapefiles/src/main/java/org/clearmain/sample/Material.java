package org.clearmain.sample;

/** What mains are made of, with the nominal sizes in mm of a spine, a street and a close. */
enum Material {
    CAST_IRON("Cast iron", 150, 100, 75),
    SPUN_IRON("Spun iron", 150, 100, 75),
    ASBESTOS_CEMENT("Asbestos cement", 150, 100, 75),
    DUCTILE_IRON("Ductile iron", 200, 150, 100),
    PVC("uPVC", 160, 110, 90),
    POLYETHYLENE("MDPE", 180, 125, 90);

    private final String label;
    private final int spine;
    private final int street;
    private final int close;

    Material(String label, int spine, int street, int close) {
        this.label = label;
        this.spine = spine;
        this.street = street;
        this.close = close;
    }

    String label() {
        return label;
    }

    int size(int tier) {
        return switch (tier) {
            case 0 -> spine;
            case 1 -> street;
            default -> close;
        };
    }

    boolean corrodes() {
        return this == CAST_IRON || this == SPUN_IRON;
    }

    boolean isPlastic() {
        return this == PVC || this == POLYETHYLENE;
    }
}
