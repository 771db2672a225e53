package org.clearmain.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.task.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @TempDir
    Path folder;

    private Csv read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private Csv read(byte[] bytes) throws IOException {
        return Csv.read(Files.write(folder.resolve("t.csv"), bytes), Monitor.SILENT);
    }

    private static void assertIsTheTable(Csv table) {
        Column flow = table.require("flow");
        assertThat(flow.unit()).contains("L/s");
        assertThat(table.rows())
                .extracting(row -> row.text(table.require("pipe")))
                .containsExactly("Rue Émile", "007");
        assertThat(table.rows())
                .extracting(row -> table.number(row, flow).orElseThrow())
                .containsExactly(1.5, 1250.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pipe,flow [L/s]\nRue Émile,1.5\n007,1250",
                "\uFEFFPIPE , Flow (L/s)\r\n\r\nRue Émile , 1.5\r\n,\r\n007,\"1,250\",\r\n",
                "pipe;flow [L/s]\nRue Émile;1,5\n007;1.250\n",
                "sep=;\npipe;flow [L/s]\nRue Émile;1,5\n007;1 250\n",
                "Flows, March\n\npipe;flow [L/s]\nRue Émile;1,5\n007;1250\n",
                "Flows,\npipe,flow [L/s]\nRue Émile,1.5\n007,1.25e3\n",
                "pipe\tflow [L/s]\rRue Émile\t1.5\r007\t1250\r"
            })
    void readsATableHoweverItIsLaidOut(String text) throws IOException {
        assertIsTheTable(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsATableHoweverItIsEncoded(String charset) throws IOException {
        assertIsTheTable(read("pipe,flow [L/s]\nRue Émile,1.5\n007,1250\n".getBytes(charset)));
    }

    @Test
    void refusesANumberThatCouldBeTwo() throws IOException {
        Csv table = read("pipe;flow\n\na;1,250\n");
        assertThatThrownBy(() -> table.number(table.rows().get(0), table.require("flow")))
                .hasMessageContainingAll("line 3", "'1,250' could be 1250 or 1.25");
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> read("a,b\n1,2\n1,2,3\n4,5\n")).hasMessageContainingAll("line 3", "3 cells");
        assertThatThrownBy(() -> read("a,b\n1,2\n\"1,2\n4,5\n")).hasMessageContainingAll("line 3", "quote");
        assertThatThrownBy(() -> read("\n\n")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read("a,b\n1,2").require("c")).hasMessageContaining("Its columns are: a, b");
    }

    @Test
    void guardsFormulasAndReadsThemBackAsTheyWere() throws IOException {
        Path file = folder.resolve("out.csv");
        try (CsvWriter out = new CsvWriter(file, List.of("id", "value"))) {
            out.row("=1+1", -2.5);
            out.row("'@a", Double.NaN);
        }
        assertThat(file).hasContent("id,value\n'=1+1,-2.5\n''@a,\n");
        assertThat(Csv.read(file, Monitor.SILENT).rows())
                .extracting(row -> row.cells().get(0))
                .containsExactly("=1+1", "'@a");
    }
}
