package org.clearmain.gis.lexicon;

import java.util.List;
import java.util.Optional;

/**
 * What one layer holds.
 *
 * @param tip the names of the fields that describe a feature, its heading first
 * @param label those that are written beside it on the map; often none
 */
public record LayerMeaning(
        String name, String description, List<FieldMeaning> fields, List<String> tip, List<String> label) {
    /** Empty for a field that is the user's own. */
    public Optional<FieldMeaning> field(String field) {
        return fields.stream().filter(each -> each.name().equals(field)).findFirst();
    }
}
