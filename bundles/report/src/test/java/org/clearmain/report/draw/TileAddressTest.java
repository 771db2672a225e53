package org.clearmain.report.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.clearmain.task.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileAddressTest {
    @Test
    void givesEachTileItsOriginAndACredit() {
        TileAddress address = new TileAddress(" https://Maps.example.org:8443/t/{z}/{y}/{x}.png?key=k ", "");
        assertThat(address.tile(3, 4, 5)).hasToString("https://Maps.example.org:8443/t/3/5/4.png?key=k");
        assertThat(address.origin()).isEqualTo("https://maps.example.org:8443");
        assertThat(address.attribution()).isEqualTo("Maps.example.org");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://example.org/{z}/{x}.png           | needs {z}, {x} and {y}
            file:///tiles/{z}/{x}/{y}.png             | must start with
            example.net/{z}/{x}/{y}.png               | must start with
            https://{s}.example.org/{z}/{x}/{y}.png   | name one of the servers
            https://t{z}.example.org/{x}/{y}.png      | one server
            https:///{z}/{x}/{y}.png                  | one server
            https://me:secret@example.org/{z}/{x}/{y} | password
            https://example.org/a b/{z}/{x}/{y}       | not a web address
            """)
    void refusesWhatIsNoAddressOfTilesWithoutQuotingIt(String template, String cause) {
        assertThatThrownBy(() -> new TileAddress(template, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining(template);
    }
}
