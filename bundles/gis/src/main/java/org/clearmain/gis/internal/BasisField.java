package org.clearmain.gis.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Field;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Study;

/** How the layers of every job show which mains have estimated flows. */
public final class BasisField {
    public static final String NAME = "basis";

    private BasisField() {}

    /** Some fields, then {@code basis}, for rows that are each of one main. */
    static <T> List<Field<T>> after(List<Field<T>> fields, Study study, Function<T, Pipe> pipe) {
        List<Pipe> pipes = study.pairing().pipes();
        // Most often every main has the same basis, so only the others are looked up.
        Optional<Basis> first = pipes.isEmpty() ? Optional.empty() : study.basis(0);
        Map<String, Optional<Basis>> others = IntStream.range(0, pipes.size())
                .filter(main -> !study.basis(main).equals(first))
                .boxed()
                .collect(Collectors.toMap(main -> pipes.get(main).key(), study::basis));
        Field<T> basis = Field.text(
                NAME,
                row -> others.getOrDefault(pipe.apply(row).key(), first)
                        .map(Basis::code)
                        .orElse(null));
        return Stream.concat(fields.stream(), Stream.of(basis)).toList();
    }

    public static LayerStyle dashing(LayerStyle style, Study study) {
        return study.estimate().isPresent()
                ? style.withDashes(new LayerStyle.Dashes(NAME, Basis.ESTIMATED.code()))
                : style;
    }
}
