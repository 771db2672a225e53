package org.clearmain.cli;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** An option as a dialog or a manual needs it, from picocli's model and its {@link Dialog}. */
record OptionDescription(OptionSpec option) {
    private static final String MAINS = "--pipes";

    /** The help gives a default in brackets at the end of a sentence, in the user's units. */
    private static final Pattern DEFAULT = Pattern.compile("\\(([^()]+)\\)\\.(?: |$)");

    private static final Pattern EXTENSION = Pattern.compile("\\bX\\.(\\w+)");

    String name() {
        return option.longestName();
    }

    String label() {
        return dialog().map(Dialog::label)
                .filter(label -> !label.isEmpty())
                .orElse(capitalised(name().substring(2).replace('-', ' ')));
    }

    Map<String, @Nullable Object> facts() {
        String kind = kind();
        boolean ofLayer = List.of("layer", "column", "columns").contains(kind);
        return Summary.object(
                "name", name(),
                "label", label(),
                "help", help(),
                "kind", kind,
                "value", kind.equals("flag") ? null : option.paramLabel(),
                "default", usualValue(),
                "required", option.required(),
                "repeats", option.isMultiValue(),
                "rare", !option.required() && !dialog().map(Dialog::usual).orElse(false),
                "choices", choices(),
                "written", isWritten(),
                "extensions", kind.equals("file") ? extensions() : List.of(),
                "of", ofLayer ? layer() : null,
                "roles", kind.equals("columns") ? roles() : Map.of());
    }

    /** The option that names the layer which this one's layer name or columns belong to, if the command has it. */
    @Nullable
    String layer() {
        String plural = name().replaceFirst("-[a-z]+$", "s");
        return Stream.of(plural, MAINS)
                .map(option.command()::findOption)
                .filter(other -> other != null && new OptionDescription(other).isLayer())
                .map(OptionSpec::longestName)
                .findFirst()
                .orElse(null);
    }

    private boolean isLayer() {
        return content() == Dialog.Content.LINES || content() == Dialog.Content.POINTS;
    }

    private String kind() {
        Class<?> type = valueType();
        if (isLayer()) {
            return content().name().toLowerCase(Locale.ROOT);
        }
        if (type == Path.class) {
            return option.paramLabel().equals("DIR") ? "folder" : "file";
        }
        if (option.typeInfo().isBoolean()) {
            return "flag";
        }
        if (!choices().isEmpty()) {
            return "choice";
        }
        if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return "integer";
        }
        return type == LocalDate.class ? "date" : kindOfText();
    }

    private String kindOfText() {
        String value = option.paramLabel();
        if (value.equals("EPSG:N")) {
            return "crs";
        }
        if (layer() == null) {
            return "text";
        }
        if (name().endsWith("-layer")) {
            return "layer";
        }
        return value.equals("COLUMN") ? "column" : value.endsWith("=COLUMN") ? "columns" : "text";
    }

    private Class<?> valueType() {
        return option.auxiliaryTypes()[0];
    }

    private List<String> choices() {
        if (valueType().isEnum()) {
            return Arrays.stream(valueType().getEnumConstants())
                    .map(each -> ((Enum<?>) each).name().toLowerCase(Locale.ROOT))
                    .toList();
        }
        // Capitals stand for something to fill in, as in on|off|DIR.
        return option.paramLabel().matches("[a-z0-9-]+(\\|[a-z0-9-]+)+")
                ? List.of(option.paramLabel().split("\\|"))
                : List.of();
    }

    /** The label of each role that a column can be given, such as "Valve state column". */
    Map<String, String> roles() {
        Optional<PointFile.Kind> points = Arrays.stream(PointFile.Kind.values())
                .filter(kind -> ("--" + kind.code()).equals(layer()))
                .findFirst();
        Map<String, String> labels = new LinkedHashMap<>();
        for (String role : points.map(PointFile.Kind::roles)
                .orElse(InventoryOptions.ROLES.stream().map(Role::code).toList())) {
            String words = points.map(kind -> kind.singular() + " ").orElse("") + role.replace('_', ' ') + " column";
            labels.put(role, capitalised(words.replaceFirst("\\bid\\b", "ID")));
        }
        return labels;
    }

    private static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private boolean isWritten() {
        return content() == Dialog.Content.WRITTEN || (valueType() == Path.class && name().matches(".*-out|--report"));
    }

    /** From the label of the value, or else from the help. */
    private List<String> extensions() {
        return EXTENSION
                .matcher(option.paramLabel().contains("X.") ? option.paramLabel() : help())
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    private @Nullable String usualValue() {
        return DEFAULT.matcher(help())
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse(null);
    }

    private String help() {
        return String.join(" ", option.description());
    }

    private Dialog.Content content() {
        return dialog().map(Dialog::is).orElse(Dialog.Content.AS_TYPED);
    }

    private Optional<Dialog> dialog() {
        return option.userObject() instanceof Field field
                ? Optional.ofNullable(field.getAnnotation(Dialog.class))
                : Optional.empty();
    }
}
