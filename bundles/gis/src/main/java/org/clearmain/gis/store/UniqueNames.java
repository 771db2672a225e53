package org.clearmain.gis.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Hands out column names that differ in more than letter case, and fit in so many bytes of UTF-8. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final int bytes;

    public UniqueNames() {
        this(Integer.MAX_VALUE);
    }

    public UniqueNames(int bytes) {
        this.bytes = bytes;
    }

    /** Names for columns, in order. One that can be kept as it is always is, even if a renamed one comes first. */
    public List<String> takeAll(List<String> wanted) {
        List<Boolean> kept = wanted.stream()
                .map(name -> name.equals(cut(name, bytes)) && claim(name))
                .toList();
        return IntStream.range(0, wanted.size())
                .mapToObj(i -> kept.get(i) ? wanted.get(i) : take(wanted.get(i)))
                .toList();
    }

    /** The name itself if it is free, else with _1, _2 and so on. */
    public String take(String wanted) {
        String name = cut(wanted, bytes);
        for (int n = 1; !claim(name); n++) {
            name = cut(wanted, bytes - ("_" + n).length()) + "_" + n;
        }
        return name;
    }

    /** As much of a text as fits in so many bytes of UTF-8, in whole characters. */
    public static String cut(String text, int bytes) {
        if (text.length() * 3L <= bytes) {
            return text;
        }
        CharBuffer in = CharBuffer.wrap(text);
        UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).encode(in, ByteBuffer.allocate(bytes), true);
        return text.substring(0, in.position());
    }

    private boolean claim(String name) {
        return !name.isEmpty() && taken.add(name.toLowerCase(Locale.ROOT));
    }
}
