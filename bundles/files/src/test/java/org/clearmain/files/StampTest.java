package org.clearmain.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-03-31T14:30|52200", "2024/3/31 14:30:15.5|52215.5", "31/03/2024 2:30 PM|52200",
                        "31.03.24 12:05 am|300",
                "31-Mar-2024 14:30:00|52200", "31MAR2024:14:30:00|52200", "March 31, 2024 14.30|52200",
                        "20240331T143000Z|52200",
                "202403311430|52200", "2024-03-31|0", "2024-03-31 24:00|86400"
            })
    void readsDatesAsLoggersWriteThem(String text, double seconds) {
        Stamp stamp = Stamp.parse(text).orElseThrow();
        assertThat(stamp.date(true)).contains(LocalDate.of(2024, 3, 31));
        assertThat(stamp.seconds()).isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29",
                "2024-13-01",
                "2024-03-31 25:00",
                "2024-03-31 10:61",
                "2024-03-31 10:00+99",
                "31 Foo 2024",
                "soon",
                "12.5"
            })
    void refusesWhatIsNoDate(String text) {
        assertThat(Stamp.parse(text).flatMap(stamp -> stamp.date(true))).isEmpty();
    }

    @Test
    void keepsAnOffset() {
        assertThat(Stamp.parse("2024-03-31T14:30:00-0530").orElseThrow().offset())
                .isEqualTo(ZoneOffset.of("-05:30"));
    }
}
