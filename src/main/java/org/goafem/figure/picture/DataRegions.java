package org.goafem.figure.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.formula.Formula;
import org.goafem.formula.Switch;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;
import org.goafem.problem.EllipticProblem;
import org.jspecify.annotations.Nullable;

/** Where one of f, fvec, g and gvec is switched on: found from the comparisons and regions in its formulas. */
final class DataRegions {
    /** Curved outlines are followed to this share of the domain's size. */
    private static final double RESOLUTION = 1.0 / 700;
    /** A formula that switches everywhere gets only so many triangles looked at, beyond the cells themselves. */
    private static final int BUDGET = 200_000;

    private static final Map<EllipticProblem, List<DataRegions>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    final Label name;
    final boolean ofGoal;
    final boolean flux;
    final Segments outline = new Segments();
    /** For each line of the outline: its middle, and a point beside it on the side of the larger values. */
    final Segments inward = new Segments();

    private final List<Formula[]> components;
    private int budget = BUDGET;

    private DataRegions(Domain domain, List<Formula> formulas, boolean ofGoal, boolean flux) {
        String letter = ofGoal ? "g" : "f";
        name = Label.math(flux ? "\\mathbf{" + letter + "}" : letter);
        this.ofGoal = ofGoal;
        this.flux = flux;
        components = formulas.stream()
                .map(formula -> onInitialCells(domain, formula))
                .toList();
        if (domain.mesh().dimension() == 2) {
            trace(domain.mesh());
        }
    }

    /** Those of the four data that have a switch. */
    static List<DataRegions> of(EllipticProblem problem) {
        return KNOWN.computeIfAbsent(problem, DataRegions::find);
    }

    private static List<DataRegions> find(EllipticProblem problem) {
        List<List<Formula>> data = List.of(
                List.of(problem.equation().source()),
                problem.equation().fluxSource(),
                List.of(problem.goal().weight()),
                problem.goal().fluxWeight());
        return IntStream.range(0, data.size())
                .filter(i -> data.get(i).stream().anyMatch(formula -> formula.firstSwitch(Set.of()) != null))
                .mapToObj(i -> new DataRegions(problem.domain(), data.get(i), i >= 2, i % 2 == 1))
                .toList();
    }

    /** The formula on each initial cell, with its regions decided. Equal ones are the same object. */
    static Formula[] onInitialCells(Domain domain, Formula formula) {
        Formula[] onCell = new Formula[domain.mesh().cellCount()];
        Arrays.fill(onCell, formula);
        for (String key : formula.regions()) {
            BitSet members = domain.region(key);
            Map<Formula, Formula> inside = new HashMap<>();
            Map<Formula, Formula> outside = new HashMap<>();
            for (int cell = 0; cell < onCell.length; cell++) {
                boolean on = members.get(cell);
                onCell[cell] = (on ? inside : outside)
                        .computeIfAbsent(onCell[cell], open -> open.assuming(new Switch.Region(key), on));
            }
        }
        return onCell;
    }

    Pen pen(CellLook look) {
        return look.accent(ofGoal ? 4 : 1, 0.13, flux ? Pen.Dash.DASHED : Pen.Dash.SOLID);
    }

    boolean isOn(int initialCell, double x) {
        return components.stream().anyMatch(component -> component[initialCell].value(x, 0, 0, 0) != 0);
    }

    private void trace(Mesh mesh) {
        double finest = RESOLUTION * Bounds.of(mesh).longestSide();
        Map<Formula, List<Formula>> levelsOf = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            List<double[]> corners = List.of(
                    Segments.corner(mesh, cell, 0), Segments.corner(mesh, cell, 1), Segments.corner(mesh, cell, 2));
            Set<Formula> levels = new LinkedHashSet<>();
            for (Formula[] component : components) {
                levels.addAll(levelsOf.computeIfAbsent(component[cell], DataRegions::levels));
            }
            for (Formula level : levels) {
                for (List<double[]> piece : pieces(mesh.map(cell), corners, 16 * finest)) {
                    budget++;
                    follow(level, piece, cell, finest);
                }
            }
            for (int side = 0; side < 3; side++) {
                traceRegionBorder(mesh, cell, side, corners);
            }
        }
    }

    /** Straight triangles that make up the image of one, which is itself if there is no map. */
    private static List<List<double[]>> pieces(@Nullable CellMap map, List<double[]> triangle, double size) {
        if (map == null || 2 * Math.abs(Polygons.signedArea(triangle)) < size * size) {
            return List.of(
                    triangle.stream().map(point -> Curves.image(map, point)).toList());
        }
        return Polygons.quarters(triangle, Polygons.middles(triangle)).stream()
                .flatMap(quarter -> pieces(map, quarter, size).stream())
                .toList();
    }

    private static List<Formula> levels(Formula formula) {
        Set<Switch> found = new LinkedHashSet<>();
        for (Switch next = formula.firstSwitch(found); next != null; next = formula.firstSwitch(found)) {
            found.add(next);
        }
        return found.stream()
                .flatMap(one -> one instanceof Switch.Sign sign ? Stream.of(sign.level()) : Stream.empty())
                .toList();
    }

    private void traceRegionBorder(Mesh mesh, int cell, int side, List<double[]> corners) {
        int other = mesh.adjacent(cell, side);
        if (other < cell || components.stream().allMatch(component -> component[cell].equals(component[other]))) {
            return;
        }
        double[] from = corners.get((side + 1) % 3);
        double[] to = corners.get((side + 2) % 3);
        double[] middle = Segments.between(from, to, 0.5);
        double[] here = Segments.between(middle, corners.get(side), 1e-6);
        double[] there = Segments.between(middle, corners.get(side), -1e-6);
        CellMap map = mesh.map(cell);
        double jump = jump(cell, Curves.image(map, here), other, Curves.image(map, there));
        if (jump != 0) {
            outline.add(from, to, map);
            inward.add(middle, jump > 0 ? here : there, map);
        }
    }

    /** Quarters the triangle for as long as the level may vanish on it, so that no small region slips through. */
    private void follow(Formula level, List<double[]> triangle, int cell, double finest) {
        if (budget-- <= 0
                || !level.range(triangle.stream()
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                        .contains(0)) {
            return;
        }
        double size = Math.sqrt(2 * Math.abs(Polygons.signedArea(triangle)));
        boolean affine = level.polynomialDegree(0) == 1;
        if (size > (affine ? 4 : 1) * finest) {
            Polygons.quarters(triangle, Polygons.middles(triangle))
                    .forEach(quarter -> follow(level, quarter, cell, finest));
            return;
        }
        List<double[]> lifted = triangle.stream()
                .map(point -> new double[] {point[0], point[1], 0, -level.value(point[0], point[1], 0, 0)})
                .toList();
        List<double[]> ends = Polygons.crossings(lifted, 3, 0);
        if (ends.size() == 2
                && Math.hypot(ends.get(0)[0] - ends.get(1)[0], ends.get(0)[1] - ends.get(1)[1]) > 1e-6 * size) {
            addWhereItJumps(ends.get(0), ends.get(1), cell, affine ? 1e-6 * size : size / 4, 12);
        }
    }

    /** A comparison's line runs on past the corner of a box; only the part across which the datum jumps is kept. */
    private void addWhereItJumps(double[] from, double[] to, int cell, double offset, int halvings) {
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        double[] normal = {offset * (from[1] - to[1]) / length, offset * (to[0] - from[0]) / length};
        double[] middle = Segments.between(from, to, 0.5);
        double first = jumpAcross(Segments.between(from, to, 0.001), normal, cell);
        double last = jumpAcross(Segments.between(from, to, 0.999), normal, cell);
        if (first != 0 && last != 0) {
            outline.add(from, to);
            inward.add(middle, beside(middle, normal, Math.signum(first)));
        } else if ((first != 0 || last != 0) && halvings > 0) {
            addWhereItJumps(from, middle, cell, offset, halvings - 1);
            addWhereItJumps(middle, to, cell, offset, halvings - 1);
        }
    }

    private double jumpAcross(double[] point, double[] normal, int cell) {
        return jump(cell, beside(point, normal, 1), cell, beside(point, normal, -1));
    }

    private static double[] beside(double[] point, double[] normal, double side) {
        return new double[] {point[0] + side * normal[0], point[1] + side * normal[1], 0};
    }

    /** 1 or −1 as the first or the second point has the larger values; 0 if they differ only a little. */
    private double jump(int cell, double[] point, int otherCell, double[] otherPoint) {
        for (Formula[] component : components) {
            double one = component[cell].value(point[0], point[1], 0, 0);
            double other = component[otherCell].value(otherPoint[0], otherPoint[1], 0, 0);
            if (Math.abs(one - other) > 0.05 * Math.max(Math.abs(one), Math.abs(other))) {
                return Math.abs(one) >= Math.abs(other) ? 1 : -1;
            }
        }
        return 0;
    }
}
