package org.goafem.ui.model.editor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.mesh.build.DrawnSides;
import org.goafem.mesh.build.Facets;

/** Finds the circle or the side of a polygon that a click means, and makes up a name for it. */
final class DrawnPiece {
    private DrawnPiece() {}

    /** The piece that holds a boundary facet without a name; empty if the domain is not drawn by lines. */
    static Optional<BoundaryPiece> around(Checked checked, int facet) {
        if (!checked.isDomainSound()
                || !(checked.spec().map(ProblemSpec::domain).orElse(null) instanceof DomainSpec.Polygon polygon)) {
            return Optional.empty();
        }
        DrawnSides sides = polygon.sidesIn(checked.domain().mesh());
        return sides.holding(facet).stream()
                .filter(side -> side.line() <= polygon.holes().size())
                .findFirst()
                .map(side -> {
                    LineFields line = LineFields.all(checked.draft()).get(side.line());
                    boolean round = line.isCircle(checked.draft());
                    Predicate<DrawnSides.Side> belongs =
                            other -> round ? other.line() == side.line() : other.equals(side);
                    BitSet facets = new BitSet();
                    Arrays.stream(Facets.boundary(checked.domain().mesh()))
                            .filter(other -> sides.holding(other).stream().anyMatch(belongs))
                            .forEach(facets::set);
                    String name = unused(usualName(side, round), checked);
                    return new BoundaryPiece(
                            name, "", facets, draft -> new LineEdit(draft, line.key()).name(side.corner(), name));
                });
    }

    private static String usualName(DrawnSides.Side side, boolean round) {
        if (round) {
            return side.line() == 0 ? "rim" : "hole " + side.line();
        }
        return (side.line() == 0 ? "" : "hole " + side.line() + " ") + "side " + (side.corner() + 1);
    }

    private static String unused(String name, Checked checked) {
        return Stream.iterate(1, count -> count + 1)
                .map(count -> count == 1 ? name : name + " (" + count + ")")
                .filter(free -> checked.domain().boundary(free).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
