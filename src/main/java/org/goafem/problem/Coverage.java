package org.goafem.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Switch;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Bounds;

/** Finds out whether a {@code where} holds on all of a facet, on none of it, or on a part. For one thread. */
public final class Coverage {
    /** After so many cases on one facet, it is cut at the next comparison without asking whether that matters. */
    private static final int CASES = 100;

    public sealed interface Extent {}

    public enum Whole implements Extent {
        ALL,
        NONE
    }

    /**
     * The condition holds on a part of the facet.
     *
     * @param rest the condition, with all comparisons decided that do not change on the facet
     * @param border a comparison that does
     * @param cuttable false if straight cuts cannot follow that border
     */
    public record Partly(Formula rest, Switch.Sign border, boolean cuttable) implements Extent {}

    private final Domain domain;
    private final Mesh mesh;
    private final double size;
    private final double rounding;
    private final Map<Switch.Sign, LevelSet> levelSets = new HashMap<>();
    private int casesLeft;

    public Coverage(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        Bounds box = Bounds.of(mesh);
        size = box.longestSide();
        rounding = 1e-14
                * IntStream.range(0, 6)
                        .mapToDouble(i -> Math.abs(box.at(i / 2, i % 2)))
                        .max()
                        .orElseThrow();
    }

    /** An inner facet that merely crosses what the condition selects counts as not selected. */
    public Extent of(Formula where, int facet) {
        FacetShape shape = FacetShape.of(mesh, facet);
        casesLeft = CASES;
        Extent extent = extent(Normals.inCondition(where, mesh, facet), facet / (mesh.dimension() + 1), shape);
        return extent instanceof Partly
                        && mesh.isInner(facet)
                        && where.signs().stream()
                                .noneMatch(sign -> levelSet(sign).runsAlong(shape))
                ? Whole.NONE
                : extent;
    }

    /** The value of a condition at the midpoint of a facet. */
    public double atMidpoint(Formula where, int facet) {
        return atCentre(
                Normals.inCondition(where, mesh, facet), facet / (mesh.dimension() + 1), FacetShape.of(mesh, facet));
    }

    LevelSet levelSet(Switch.Sign sign) {
        return levelSets.computeIfAbsent(sign, key -> new LevelSet(key.level(), mesh, size, rounding));
    }

    private Extent extent(Formula where, int cell, FacetShape shape) {
        Formula rest = decided(where, cell, shape);
        if (!(rest.firstSwitch(Set.of()) instanceof Switch.Sign border)) {
            return atCentre(rest, cell, shape) != 0 ? Whole.ALL : Whole.NONE;
        }
        if (casesLeft-- > 0) {
            // The innermost comparison is the border only if no later one is: |x − 1| < 0.1 does not change at x = 1.
            Extent on = extent(rest.assuming(border, true), cell, shape);
            Extent off = on instanceof Partly ? on : extent(rest.assuming(border, false), cell, shape);
            if (off instanceof Partly later) {
                return new Partly(rest, later.border, later.cuttable);
            }
            if (on.equals(off)) {
                return on;
            }
        }
        return new Partly(
                rest, border, mesh.dimension() == 2 || (levelSet(border).isPlane() && shape.map() == null));
    }

    private Formula decided(Formula where, int cell, FacetShape shape) {
        double[] hull = shape.hull(rounding);
        Set<Switch> changing = new HashSet<>();
        Formula rest = where;
        while (true) {
            Interval range = rest.range(hull);
            Switch next = rest.firstSwitch(changing);
            if (range.low() == range.high() || next == null) {
                return range.low() == range.high() ? Formula.constant(range.low()) : rest;
            }
            if (next instanceof Switch.Sign sign) {
                LevelSet.Position position = levelSet(sign).position(shape);
                if (position instanceof LevelSet.OneSide side) {
                    rest = rest.assuming(sign, side.positive());
                } else if (position instanceof LevelSet.Within) {
                    rest = rest.tied(List.of(sign));
                } else {
                    changing.add(sign);
                }
            } else {
                rest = rest.assuming(next, domain.isIn(((Switch.Region) next).key(), cell));
            }
        }
    }

    private double atCentre(Formula formula, int cell, FacetShape shape) {
        Vector centre = shape.image(shape.centre());
        return formula.value(centre.x(), centre.y(), centre.z(), 0, region -> domain.isIn(region, cell));
    }
}
