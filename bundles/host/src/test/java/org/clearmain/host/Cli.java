package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.osgi.framework.BundleException;

/** The command line, run on the built distribution in one real Felix that all tests share. */
final class Cli {
    static final Path HOME = Outside.checkout().resolve("bundles/host/target/distribution/clearmain");
    static final Path SAMPLE = HOME.resolve("sample");

    /** As a percentage: half of the last of the six digits that a layer stores, at worst. */
    static final double ROUNDING = 5e-4;

    private static Host host;

    private Cli() {}

    static synchronized Host host() {
        if (host == null) {
            try {
                host = new Host(HOME, new PrintWriter(System.err, true));
            } catch (IOException | BundleException e) {
                throw new IllegalStateException(e);
            }
        }
        return host;
    }

    static Finished run(Object... arguments) {
        return run(host(), arguments);
    }

    /** A list among the arguments stands for its items. */
    static Finished run(Host on, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = on.run(new PrintWriter(out), new PrintWriter(err), words(arguments));
        return new Finished(exit, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and gives its JSON. */
    static JsonObject json(Object... arguments) {
        Finished run = run(List.of(arguments), "--json", "--debug");
        assertThat(run.exit()).as(run.err()).isZero();
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    /** Runs a command that must be refused as bad input, and gives its message. */
    static String refusal(Object... arguments) {
        Finished run = run(arguments);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).doesNotContain("\tat ", "Exception");
        return run.err();
    }

    /** The real launcher, in a JVM of its own. */
    static ProcessBuilder process(Object... arguments) {
        return new ProcessBuilder(words(HOME.resolve("bin/clearmain"), List.of(arguments)));
    }

    /** The rows that a query finds in a GeoPackage, read with no code of ours. */
    static List<Map<String, Object>> query(Path geoPackage, String sql) {
        try (Connection connection = org.sqlite.JDBC.createConnection("jdbc:sqlite:" + geoPackage, new Properties());
                Statement statement = connection.createStatement()) {
            List<Map<String, Object>> rows = new ArrayList<>();
            ResultSet found = statement.execute(sql) ? statement.getResultSet() : null;
            while (found != null && found.next()) {
                Map<String, Object> row = new LinkedHashMap<>();
                for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
                    row.put(found.getMetaData().getColumnLabel(i), found.getObject(i));
                }
                rows.add(row);
            }
            return rows;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first column of a query. */
    static List<Object> column(Path geoPackage, String sql) {
        return query(geoPackage, sql).stream()
                .map(row -> row.values().iterator().next())
                .toList();
    }

    /** Fails unless GDAL's validator accepts a GeoPackage. */
    static void validate(Path geoPackage) {
        Finished run = Finished.run(new ProcessBuilder(
                Outside.pythonWith("osgeo_utils"), "-m", "osgeo_utils.samples.validate_gpkg", geoPackage.toString()));
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }

    /** Runs a Python script from the test resources in headless QGIS, and gives what it prints. */
    static String qgis(String script, Object... arguments) {
        Path file =
                Outside.checkout().resolve("bundles/host/src/test/resources").resolve(script);
        ProcessBuilder python = new ProcessBuilder(words(Outside.pythonWith("qgis.core"), file, List.of(arguments)));
        python.environment().put("QT_QPA_PLATFORM", "offscreen");
        Finished run = Finished.run(python);
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        return run.out();
    }

    private static String[] words(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(each -> each instanceof List<?> list
                        ? Arrays.stream(words(list.toArray()))
                        : Stream.of(each.toString()))
                .toArray(String[]::new);
    }
}
