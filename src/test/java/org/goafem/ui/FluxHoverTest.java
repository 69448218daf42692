package org.goafem.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.picture.Pick;
import org.goafem.ui.model.CellReport;
import org.junit.jupiter.api.Test;

class FluxHoverTest extends WindowTest {
    @Test
    void bothFluxesOfARunReportOnThatRun() {
        openExample("paper-2d");
        runTo(60);
        choose("field-flux");
        assertThat(runsByPanel()).containsExactly(0, 0);

        choose("compare");
        choose("field-flux");
        assertThat(runsByPanel()).containsExactly(0, 0, 1, 1);
    }

    private List<Integer> runsByPanel() {
        Frame frame = picture().frame();
        return IntStream.range(0, frame.panelCount())
                .mapToObj(panel -> {
                    Rectangle2D area = frame.area(panel);
                    Pick pick = frame.pick(area.getCenterX() + 3, area.getCenterY() + 5)
                            .orElseThrow();
                    assertThat(CellReport.of(picture().snapshot(), pick, "", Optional.empty())
                                    .title())
                            .startsWith("Cell " + pick.cell());
                    return pick.run();
                })
                .toList();
    }
}
