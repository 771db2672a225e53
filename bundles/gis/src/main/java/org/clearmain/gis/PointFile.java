package org.clearmain.gis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;

/** A layer of points that goes with the mains, and anything about it that should not be guessed. Immutable. */
public final class PointFile {
    /** What the points are. */
    public enum Kind {
        /** Where water enters the mains. Only an estimate uses them. */
        SOURCES("id"),
        CUSTOMERS("id", "count", "sensitive"),
        VALVES("id", "state", "untouchable"),
        BREAKS("date"),
        /** Where customers reported discoloured water. */
        CONTACTS("id", "date");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> roles;

        Kind(String... roles) {
            this.roles = List.of(roles);
        }

        /** What a column of such points can mean. */
        public List<String> roles() {
            return roles;
        }

        /** The name in options and messages. */
        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** What one of them is called. */
        public String singular() {
            return code().substring(0, code().length() - 1);
        }
    }

    private final Kind kind;
    private final Path file;
    private final @Nullable String layer;
    private final Map<String, String> columns;

    private PointFile(Kind kind, Path file, @Nullable String layer, Map<String, String> columns) {
        this.kind = kind;
        this.file = file;
        this.layer = layer;
        this.columns = Map.copyOf(columns);
    }

    /** From a file of any format that mains can be read from. */
    public static PointFile of(Kind kind, Path file) {
        return new PointFile(kind, file, null, Map.of());
    }

    /** Picks one of the file's layers. */
    public PointFile withLayer(String name) {
        return new PointFile(kind, file, name, columns);
    }

    /**
     * Overrides a guess. An empty name says that no column plays the role.
     *
     * @throws InputException if the role is not one of {@link Kind#roles()}
     */
    public PointFile withColumn(String role, String name) {
        if (!kind.roles().contains(role)) {
            throw new InputException("The " + kind.code() + " have no role called '" + role + "'. The roles are: "
                    + String.join(", ", kind.roles()) + ".");
        }
        Map<String, String> more = new HashMap<>(columns);
        more.put(role, name);
        return new PointFile(kind, file, layer, more);
    }

    public Kind kind() {
        return kind;
    }

    public Path file() {
        return file;
    }

    public Optional<String> layer() {
        return Optional.ofNullable(layer);
    }

    public Optional<String> column(String role) {
        return Optional.ofNullable(columns.get(role));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointFile that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(kind, file, layer, columns);
    }
}
