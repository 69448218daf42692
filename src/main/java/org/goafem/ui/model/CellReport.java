package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goafem.adapt.Stage;
import org.goafem.fem.Indicators;
import org.goafem.figure.picture.Pick;
import org.goafem.mesh.Mesh;

/** What is known of the cell under the pointer: a title, and lines that each hold a name and one or two values. */
public record CellReport(String title, List<List<String>> lines) {

    /** The Refine picture shows the next mesh, on which nothing is solved yet. */
    public static CellReport of(Snapshot snapshot, Pick pick, String goal, Optional<MarkCost> cost) {
        Snapshot.View view = snapshot.views().get(pick.run());
        Mesh mesh = pick.mesh();
        int cell = pick.cell();
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("size", Numbers.text(mesh.size(cell), 3)));
        view.level()
                .filter(level ->
                        level.mesh().equals(mesh) && snapshot.position().step() == 0)
                .ifPresent(level ->
                        addFields(lines, level, level.solution().problem().goalNamed(goal), pick));
        cost.ifPresent(
                mark -> lines.add(List.of("one mark", "splits " + mark.split().cardinality(), "adds " + mark.added())));
        return new CellReport("Cell " + cell + ", generation " + mesh.generation(cell), lines);
    }

    private static void addFields(List<List<String>> lines, Stage.Marked level, int goal, Pick pick) {
        int cell = pick.cell();
        Indicators indicators = level.indicators();
        double eta = indicators.etaSquared()[cell];
        double zeta = indicators.zetaSquared(goal)[cell];
        lines.add(roots("η, ζ", eta, zeta));
        if (indicators.hasVolumeParts()) {
            double etaVolume = indicators.etaVolumeSquared(cell);
            double zetaVolume = indicators.zetaVolumeSquared(goal, cell);
            lines.add(roots("volume", etaVolume, zetaVolume));
            lines.add(roots("jump", eta - etaVolume, zeta - zetaVolume));
        }
        indicators
                .knownGoalEstimate(goal)
                .ifPresent(shares -> lines.add(List.of("ρ", Numbers.text(shares.byCell()[cell], 3))));
        lines.add(List.of(
                "uₕ, zₕ",
                Numbers.text(level.solution().primal().value(cell, pick.barycentric()), 4),
                Numbers.text(level.solution().dual(goal).value(cell, pick.barycentric()), 4)));
    }

    private static List<String> roots(String name, double primalSquared, double dualSquared) {
        return List.of(
                name,
                Numbers.text(Math.sqrt(Math.max(0, primalSquared)), 3),
                Numbers.text(Math.sqrt(Math.max(0, dualSquared)), 3));
    }
}
