package org.clearmain.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clearmain.wording.DisplayUnits.METRIC;
import static org.clearmain.wording.DisplayUnits.US;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures are from the factors of NIST Special Publication 811. */
class DisplayUnitsTest {
    @Test
    void usUnitsHaveTheirStandardSizes() {
        assertThat(US.flow().text(0.0630902)).isEqualTo("1,000 gpm");
        assertThat(US.bore().text(0.2032)).isEqualTo("8 inch");
        assertThat(US.length().text(100)).isEqualTo("328 ft");
        assertThat(US.distance(16_093.44 / 2)).isEqualTo("5.00 miles");
        assertThat(US.pressure().text(14.06)).isEqualTo("20 psi");
        assertThat(US.velocity().text(1.524)).isEqualTo("5 ft/s");
        assertThat(US.volume().text(1)).isEqualTo("264 gal");
        assertThat(US.mass().text(1)).isEqualTo("2.2 lb");
        assertThat(US.perDistance().figure(0.01)).isEqualTo("16.1");
    }

    @Test
    void figuresHaveNoNoise() {
        assertThat(METRIC.flow().text(6.92e-11)).isEqualTo("0 L/s");
        assertThat(METRIC.flow().text(-6.92e-11)).isEqualTo("0 L/s");
        assertThat(METRIC.flow().text(0.0123456)).isEqualTo("12.3 L/s");
        assertThat(METRIC.volume().text(12_345.678)).isEqualTo("12,300 m³");
        assertThat(METRIC.flow().text(Double.NaN)).isEqualTo("–");
    }

    @Test
    void aLeastValueIsNeverOverstated() {
        assertThat(METRIC.flow().figure(METRIC.flow().roundedDown(0.012399))).isEqualTo("12.3");
        assertThat(US.flow().figure(US.flow().roundedDown(0.0630901964))).isEqualTo("1,000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A rise of +0.3 m/s.                       | A rise of +0.98 ft/s.
            1,609.3 km of main                        | 1,000 miles of main
            152 to 305 mm in the model                | 6 to 12 inch in the model
            3 mm for iron, 0.1 mm lined               | 0.12 inch for iron, 0.0039 inch lined
            such as 7: '152 for 203 mm'; 8: '9 mm'    | such as 7: '6 for 8 inch'; 8: '9 mm'
            within 30 m of them                       | within 98.4 ft of them
            above 14.06 m of pressure                 | above 20 psi of pressure
            0.75 L/s for each km of main              | 19.1 gpm for each mile of main
            10 for each 100 km a year                 | 16.1 for each 100 miles a year
            from 4 to 15 °C                           | from 39 to 59 °F
            The size '150 mm' of main A12 m, 5 mains  | The size '150 mm' of main A12 m, 5 mains
            2650 kg/m³ for 5 min at 4 NTU             | 165 lb/ft³ for 5 min at 4 NTU
            """)
    void sentencesAreTurnedButForWhatTheyQuote(String metric, String us) {
        assertThat(US.reword(metric)).isEqualTo(us);
        assertThat(METRIC.reword(metric)).isEqualTo(metric);
    }
}
