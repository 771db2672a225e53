package org.clearmain.parameters;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The user's overrides. From weakest to strongest: by class, by class and size, by pipe, for every pipe, and an edit.
 * Immutable.
 */
public final class ParameterRules {
    public static final ParameterRules NONE = builder().build();

    private final Map<MaterialClass, Overrides> byClass;
    private final Map<Group, Overrides> byGroup;
    private final Map<String, Overrides> byPipe;
    private final @Nullable Overrides everywhere;

    private final Map<String, Overrides> edits;

    private record Group(MaterialClass material, Size size) {}

    private ParameterRules(Builder builder) {
        byClass = Map.copyOf(builder.byClass);
        byGroup = Map.copyOf(builder.byGroup);
        byPipe = Map.copyOf(builder.byPipe);
        everywhere = builder.everywhere;
        edits = Map.of();
    }

    private ParameterRules(ParameterRules rules, Map<String, Overrides> edits) {
        byClass = rules.byClass;
        byGroup = rules.byGroup;
        byPipe = rules.byPipe;
        everywhere = rules.everywhere;
        this.edits = Map.copyOf(edits);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** With the last word on the one pipe that has this {@link Pipe#key()}, in place of any earlier edit to it. */
    public ParameterRules withEdit(String key, Overrides overrides) {
        Map<String, Overrides> more = new HashMap<>(edits);
        more.put(key, overrides);
        return new ParameterRules(this, more);
    }

    /** The IDs of the pipes that have a rule of their own. */
    public Set<String> pipeIds() {
        return byPipe.keySet();
    }

    /** Whether any values are given for a class of material. */
    public boolean hasClasses() {
        return !byClass.isEmpty() || !byGroup.isEmpty();
    }

    /** The parameters of a pipe with this bore in metres, starting from the defaults. */
    public Parameters resolve(Pipe pipe, double bore) {
        return resolve(pipe, bore, new Parameters(Defaults.of(pipe.material(), Size.of(bore)), Origin.DEFAULT));
    }

    /** The parameters of a pipe with this bore in metres, starting from those it already has. */
    public Parameters resolve(Pipe pipe, double bore, Parameters base) {
        Parameters result = apply(byClass.get(pipe.material()), base);
        result = apply(byGroup.get(new Group(pipe.material(), Size.of(bore))), result);
        result = apply(byPipe.get(pipe.id()), result);
        return apply(edits.get(pipe.key()), apply(everywhere, result));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterRules that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(byClass, byGroup, byPipe, everywhere, edits);
    }

    private static Parameters apply(@Nullable Overrides overrides, Parameters base) {
        return overrides == null ? base : overrides.applyTo(base);
    }

    /** Collects rules. A second rule for the same pipes is an {@link InputException}. */
    public static final class Builder {
        private final Map<MaterialClass, Overrides> byClass = new EnumMap<>(MaterialClass.class);
        private final Map<Group, Overrides> byGroup = new HashMap<>();
        private final Map<String, Overrides> byPipe = new HashMap<>();
        private @Nullable Overrides everywhere;

        private Builder() {}

        public Builder forClass(MaterialClass material, Overrides overrides) {
            return once(byClass.putIfAbsent(material, overrides), "class " + material.code());
        }

        public Builder forClass(MaterialClass material, Size size, Overrides overrides) {
            return once(
                    byGroup.putIfAbsent(new Group(material, size), overrides), "that size of class " + material.code());
        }

        public Builder forPipe(String id, Overrides overrides) {
            return once(byPipe.putIfAbsent(id, overrides), "pipe " + id);
        }

        public Builder forEveryPipe(Overrides overrides) {
            Overrides earlier = everywhere;
            everywhere = overrides;
            return once(earlier, "every pipe");
        }

        public ParameterRules build() {
            return new ParameterRules(this);
        }

        private Builder once(@Nullable Overrides earlier, String whom) {
            if (earlier != null) {
                throw new InputException("Parameters for " + whom + " are given twice. Keep one set.");
            }
            return this;
        }
    }
}
