package org.clearmain.host;

import java.util.List;

/** Options as they would be typed, which reads better than a list of strings. */
final class Typed {
    private Typed() {}

    static List<String> words(String line) {
        return List.of(line.split(" "));
    }
}
