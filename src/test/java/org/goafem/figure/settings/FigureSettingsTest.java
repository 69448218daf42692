package org.goafem.figure.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.goafem.base.InputException;
import org.goafem.figure.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureSettingsTest {
    private static final Map<String, String> EVERY_KEY = Samples.settings(
                    "size=4.5x3in font-size=7.5 font=serif ink=grey"
                            + " title=T dpi=150 frame-seconds=1 series=eta,goal-error against=cumulative-dofs x-limits=10: y-limits=1e-9:0.5"
                            + " x-label=X y-label=Y slopes=off rates=off notes=off legend=top-left field=z goal=rise show-marked=on edges=off"
                            + " level-lines=on surface=on outlines=on colour-bar=off colour-range=-1:2 view=1e12,0.1,1e-20,0@-30,45"
                            + " x-scale=log y-scale=log triangles=-1,-2/3 colours=#1b56b3,black markers=circle phases=on cut=y cut-at=0.25 cells=largest largest-share=0.02 layout=wipe wipe-at=0.3 interval=off panel-labels=on inset=16,0.5,0")
            .toMap();

    @Test
    void everySettingComesBackFromItsText() {
        assertThat(EVERY_KEY).hasSameSizeAs(FigureSettings.KEYS);
        FigureSettings settings = FigureSettings.fromMap(EVERY_KEY);
        assertThat(FigureSettings.fromMap(settings.toMap())).isEqualTo(settings);
        assertThat(settings.get(PageKeys.SIZE).widthInPoints()).isEqualTo(324);
        assertThat(settings.get(PictureKeys.CAMERA)).isEqualTo(new Camera(1e12, List.of(0.1, 1e-20, 0.0), -30, 45));
        FigureSettings.KEYS.forEach(key -> assertThat(FigureSettings.DEFAULTS.withText(key, key.defaultText()))
                .isEqualTo(FigureSettings.DEFAULTS));
    }

    @Test
    void keysOfLaterReleasesArePassedOver() {
        assertThat(FigureSettings.fromMap(Map.of("hologram", "on"))).isEqualTo(FigureSettings.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size=8,4x6cm      | size: "8,4" is not a number; the decimal mark is a point
            size=800x600      | is not a size such as
            size=900x9cm      | between 3 and 120 cm
            dpi=NaN           | is not a number
            dpi=1e9           | not between 30 and 2400
            y-limits=0:1      | must be positive
            x-limits=100:10   | lower limit must be less
            colour-range=5    | LOW:HIGH
            field=speed       | not one of eta, zeta
            view=0            | not between
            view=1@30         | is not a view
            edges=maybe       | neither on nor off
            """)
    void aBadValueIsRefusedWithItsCause(String pair, String cause) {
        assertThatThrownBy(() -> ChartKeys.check(Samples.settings(pair)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anOpenEndFollowsTheDataButStaysOnItsSide() {
        Limits data = new Limits(1, 100);
        assertThat(new Limits(10, Double.NaN).or(data, true)).isEqualTo(new Limits(10, 100));
        assertThat(new Limits(1000, Double.NaN).or(data, true)).isEqualTo(new Limits(1000, 10_000));
        assertThat(new Limits(0, 50).or(data, true)).isEqualTo(new Limits(1, 50));
    }
}
