package org.clearmain.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a dialog must know of an option, and picocli does not. An option without it is rare, is labelled by its name,
 * and any path that it names is read, unless the name ends in "out" or is "report".
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface Dialog {
    String label() default "";

    /** Whether most users want it in view. A required option always is. */
    boolean usual() default false;

    Content is() default Content.AS_TYPED;

    /** What the option names, where its type does not say. */
    enum Content {
        AS_TYPED,
        /** A layer of lines, or a table that stands for one. */
        LINES,
        POINTS,
        /** A file that the command writes. */
        WRITTEN
    }
}
