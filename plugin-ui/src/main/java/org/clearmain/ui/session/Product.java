package org.clearmain.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.clearmain.gis.Output;
import org.clearmain.task.Problem;

/**
 * The result of a tool, as far as others than its own page need it.
 *
 * @param title such as "Event"
 * @param output its layers and their record, if it has any
 * @param report makes its web page
 */
public record Product(String title, Optional<Output> output, List<Problem> problems, Supplier<String> report) {}
