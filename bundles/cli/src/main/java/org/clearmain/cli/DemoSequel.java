package org.clearmain.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The commands that carry on from the demo. Each is one line, to be pasted into the same terminal.
 *
 * @param launcher what starts Clearmain, which is seldom on a new user's PATH
 * @param shared options that the demo was given, and that these should have too
 */
record DemoSequel(Path launcher, Path sample, Path folder, List<String> shared) {
    /** Set by the launcher at the root of a checkout, whose own paths are far shorter than those of its build. */
    private static final String CHECKOUT = "CLEARMAIN_CHECKOUT";

    private static final boolean WINDOWS = File.separatorChar == '\\';

    static DemoSequel of(Path sample, Path folder, List<String> shared) {
        String checkout = System.getenv(CHECKOUT);
        return checkout == null
                ? new DemoSequel(
                        sample.resolveSibling("bin").resolve(WINDOWS ? "clearmain.cmd" : "clearmain"),
                        sample,
                        folder,
                        shared)
                : new DemoSequel(
                        Path.of(checkout, "clearmain"), Path.of(checkout, "sample-shapefiles"), folder, shared);
    }

    String peopleAtRisk() {
        return command("impact", "--out", written("people.gpkg"), "--report", written("people.html"));
    }

    String crewPack() {
        return command(
                "plan",
                "--years",
                "1",
                "--jobs-per-year",
                "4",
                "--out",
                written("plan.gpkg"),
                "--report",
                written("plan.html"),
                "--sheets",
                written("crew-pack.html"));
    }

    private String command(String name, String... options) {
        // A shell looks for a bare name only on the PATH.
        String near = typed(launcher);
        String program = !Files.exists(launcher) ? "clearmain" : near.contains(File.separator) ? near : "./" + near;
        List<String> words = new ArrayList<>(List.of(program, name, "--model", typed(sample.resolve("town.inp"))));
        for (String layer : List.of("pipes", "hydrants", "valves", "customers")) {
            words.addAll(List.of("--" + layer, typed(sample.resolve(layer + ".shp"))));
        }
        words.addAll(List.of("--keep", written("incidents")));
        words.addAll(shared);
        words.addAll(List.of(options));
        return words.stream().map(DemoSequel::quoted).collect(Collectors.joining(" "));
    }

    private String written(String name) {
        return folder.resolve(name).toString();
    }

    /** From the working folder, if it lies within that. */
    private static String typed(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path whole = file.toAbsolutePath().normalize();
        return (whole.startsWith(here) ? here.relativize(whole) : whole).toString();
    }

    private static String quoted(String word) {
        if (word.replace(File.separatorChar, '/').matches("[\\w./:-]+")) {
            return word;
        }
        return WINDOWS ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
