package org.clearmain.gis.reference;

import java.util.LinkedHashMap;
import java.util.Map;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.inventory.Mains;

/** What the user's own file says of each main. */
public record Records(Inventory inventory) {
    /** By the names and in the order of its columns. A value that is missing is empty. */
    public Map<String, String> attributes(int main) {
        Map<String, String> values = new LinkedHashMap<>();
        ((Mains) inventory).table().attributes().forEach(column -> values.put(column.name(), column.text(main)));
        return values;
    }

    /** Empty where none is recorded. */
    public String street(int main) {
        return ((Mains) inventory).street(main);
    }
}
