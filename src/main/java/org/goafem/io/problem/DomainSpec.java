package org.goafem.io.problem;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.BoxSides;
import org.goafem.mesh.build.CurvedMesher;
import org.goafem.mesh.build.DrawnSides;
import org.goafem.mesh.build.Generators;
import org.goafem.mesh.build.Seams;
import org.goafem.mesh.build.Touching;
import org.jspecify.annotations.Nullable;

/** The forms of the [domain] table. */
public sealed interface DomainSpec {
    /**
     * Makes or reads the mesh.
     *
     * @param folder where the problem file lies, for a mesh file's relative path
     * @throws InputException if that fails
     */
    Domain build(Path folder);

    record Interval(double from, double to, int divisions) implements DomainSpec {
        @Override
        public Domain build(Path folder) {
            return BoxSides.named(Generators.interval(from, to, divisions));
        }
    }

    record Box(List<Double> low, List<Double> high, int divisions) implements DomainSpec {
        public Box {
            low = List.copyOf(low);
            high = List.copyOf(high);
        }

        @Override
        public Domain build(Path folder) {
            return BoxSides.named(Generators.box(array(low), array(high), divisions));
        }

        private static double[] array(List<Double> corner) {
            return corner.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /**
     * A corner of a line.
     *
     * @param degrees of the arc to the next corner, anticlockwise if positive; 0 for a straight side
     */
    record Point(double x, double y, double degrees) {
        public Point(double x, double y) {
            this(x, y, 0);
        }

        /** The numbers that a file lists. */
        public List<Double> numbers() {
            return degrees == 0 ? List.of(x, y) : List.of(x, y, degrees);
        }
    }

    /** A circle, which a {@link Polygon} holds as two half circles. */
    record Circle(double x, double y, double radius) {

        /** The corners of a ring, or of an interface, which must return to its start. Sums are taken in decimals. */
        public List<Point> points(boolean ring) {
            BigDecimal centre = BigDecimal.valueOf(x);
            Point right = new Point(centre.add(BigDecimal.valueOf(radius)).doubleValue(), y, 180);
            Point left = new Point(centre.subtract(BigDecimal.valueOf(radius)).doubleValue(), y, 180);
            return ring ? List.of(right, left) : List.of(right, left, new Point(right.x, y));
        }
    }

    /**
     * The outline, a hole or an interface.
     *
     * @param names for each corner, the name of the side that starts there; empty if it has none
     */
    record Line(List<Point> points, List<String> names) {
        public Line {
            points = List.copyOf(points);
            names = List.copyOf(names);
        }

        private double[][] array() {
            return points.stream().map(point -> Box.array(point.numbers())).toArray(double[][]::new);
        }
    }

    record Polygon(Line outline, List<Line> holes, List<Line> interfaces, OptionalDouble size) implements DomainSpec {
        public Polygon {
            holes = List.copyOf(holes);
            interfaces = List.copyOf(interfaces);
        }

        @Override
        public Domain build(Path folder) {
            Domain domain = CurvedMesher.mesh(outline.array(), arrays(holes), arrays(interfaces), size);
            List<Line> lines = Stream.of(List.of(outline), holes, interfaces)
                    .flatMap(List::stream)
                    .toList();
            return lines.stream().flatMap(line -> line.names.stream()).allMatch(String::isEmpty)
                    ? domain
                    : sidesIn(domain.mesh())
                            .named(side -> lines.get(side.line()).names.get(side.corner()));
        }

        /** Where the sides of these lines lie in their mesh. */
        public DrawnSides sidesIn(Mesh mesh) {
            return new DrawnSides(mesh, outline.array(), arrays(holes), arrays(interfaces));
        }

        private static List<double[][]> arrays(List<Line> lines) {
            return lines.stream().map(Line::array).toList();
        }
    }

    /** A mesh file, or a folder of tables; either kind of slash separates folders. */
    record MeshFile(String path, Touching touching) implements DomainSpec {
        public MeshFile(String path) {
            this(path, Touching.UNSTATED);
        }

        @Override
        public Domain build(Path folder) {
            return Seams.resolve(MeshFiles.read(resolve(folder)), touching);
        }

        public Path resolve(Path folder) {
            try {
                Path typed = folder.resolve(path);
                return Files.exists(typed) ? typed : folder.resolve(path.replace('\\', '/'));
            } catch (InvalidPathException e) {
                throw FileNames.impossible(e);
            }
        }
    }

    /** The tables {@code vertices} and {@code cells}, row after row. The arrays are shared and never changed. */
    final class Explicit implements DomainSpec {
        private final int dimension;
        private final double[] coordinates;
        private final int[] cells;
        private final Touching touching;

        public Explicit(int dimension, double[] coordinates, int[] cells) {
            this(dimension, coordinates, cells, Touching.UNSTATED);
        }

        public Explicit(int dimension, double[] coordinates, int[] cells, Touching touching) {
            this.touching = touching;
            this.dimension = dimension;
            this.coordinates = coordinates;
            this.cells = cells;
        }

        public int dimension() {
            return dimension;
        }

        public double[] coordinates() {
            return coordinates;
        }

        public Touching touching() {
            return touching;
        }

        public int[] cells() {
            return cells;
        }

        @Override
        public Domain build(Path folder) {
            return Seams.resolve(Generators.explicit(dimension, coordinates, cells), touching);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Explicit mesh
                    && dimension == mesh.dimension
                    && touching == mesh.touching
                    && Arrays.equals(coordinates, mesh.coordinates)
                    && Arrays.equals(cells, mesh.cells);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(coordinates) + Arrays.hashCode(cells);
        }
    }
}
