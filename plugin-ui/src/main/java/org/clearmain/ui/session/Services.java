package org.clearmain.ui.session;

import java.nio.file.Path;
import java.util.Optional;

/** The exported services of the other bundles, which are all that the window knows of them. */
public interface Services {
    <T> T get(Class<T> type);

    /** The folder of the sample town, if the host has one. */
    Optional<Path> sample();

    /** The folder of the manual, if the host has one. */
    Optional<Path> manual();
}
