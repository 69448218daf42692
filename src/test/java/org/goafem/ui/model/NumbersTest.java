package org.goafem.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.5, 3, 0.500",
        "-0.0015849518088, 9, −0.00158495181",
        "0.00912, 3, 9.12·10⁻³",
        "9.996e-13, 3, 1.00·10⁻¹²",
        "0.09996, 3, 0.100",
        "1234.5, 3, 1.23·10³",
        "999.7, 3, 1.00·10³",
        "12.345, 3, 12.3",
        "0, 3, 0",
        "NaN, 3, –"
    })
    void showsSoManySignificantDigits(double value, int digits, String text) {
        assertThat(Numbers.text(value, digits)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "10000, 10000", "1e-4, 1e-4", "2.5e-12, 2.5e-12", "0, 0"})
    void writesSettingsAsOneTypesThem(double value, String text) {
        assertThat(Numbers.typed(value)).isEqualTo(text);
    }

    @Test
    void bothEndsOfAnIntervalAreTypeset() {
        assertThat(Numbers.typeset("[-2.6e-6, 3e17]")).isEqualTo("[−2.6·10⁻⁶, 3·10¹⁷]");
    }
}
