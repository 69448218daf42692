package org.goafem.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;

/** The runs that the benchmark times, each with the heap that it is given. */
enum SolverCase {
    PAPER_1("paper-2d", 1, 1_000_000, "600m"),
    PAPER_2("paper-2d", 2, 250_000, "500m"),
    PAPER_4("paper-2d", 4, 50_000, "400m"),
    LINEAR_SMALL("paper-2d", 1, 200_000, "2g"),
    LINEAR_LARGE("paper-2d", 1, 2_000_000, "2g"),
    LINEAR_HUGE("paper-2d", 1, 10_000_000, "8g"),
    L_SHAPE("l-shape", 1, 1_000_000, "1g"),
    KELLOGG("kellogg", 1, 300_000, "1g"),
    DEGREE_8("paper-2d", 8, 10_000, "1g"),
    GENERAL_1(Text.GENERAL, 1, 1_000_000, "1g"),
    GENERAL_2(Text.GENERAL, 2, 250_000, "1g"),
    GENERAL_4(Text.GENERAL, 4, 50_000, "1g"),
    CONVECTIVE(Text.CONVECTIVE, 1, 1_000_000, "1g"),
    QUASILINEAR(Text.QUASILINEAR, 1, 1_000_000, "1g"),
    DISC(Text.DISC, 1, 1_000_000, "1g"),
    ANISOTROPIC(Text.ANISOTROPIC, 1, 300_000, "1g"),
    ROUND_GOAL(Text.ROUND_GOAL, 4, 2_000, "1g"),
    CUBE("paper-3d", 1, 1_000_000, "2g"),
    CUBE_GENERAL(Text.CUBE_GENERAL, 1, 1_000_000, "2g"),
    CONVECTIVE_HUGE(Text.CONVECTIVE, 1, 10_000_000, "10g"),
    QUASILINEAR_HUGE(Text.QUASILINEAR, 1, 10_000_000, "10g"),
    DISC_HUGE(Text.DISC, 1, 10_000_000, "10g"),
    CUBE_HUGE("paper-3d", 1, 10_000_000, "10g"),
    SHUFFLED_2D(Text.SQUARE_START, 1, 1, "1g"),
    SHUFFLED_3D(Text.CUBE_START, 1, 1, "1g");

    private static final class Text {
        static final String GENERAL = """
                domain = { box = [[0, 0], [1, 1]], divisions = 4 }
                goal = { g = "sin(3*x)" }
                [equation]
                A = [["2 + x^2", "x*y/2"], ["x*y/2", "1 + y"]]
                b = "exp(u)"
                f = "10*sin(pi*x)*sin(2*y)"
                """;
        static final String CUBE_GENERAL = """
                domain = { box = [[0, 0, 0], [1, 1, 1]], divisions = 2 }
                equation = { A = "1 + x*y", b = "u^3", f = "30*sin(pi*x)*sin(pi*y)*sin(pi*z)" }
                goal = { g = "x*y*z" }
                """;
        static final String UNIT_SQUARE = "domain = { box = [[0, 0], [1, 1]] }\n";
        static final String MEAN = "goal = { g = 1 }\n";
        static final String CONVECTIVE = UNIT_SQUARE + MEAN + "equation = { A = 0.05, b = 'ux + uy/2', f = 1 }";
        static final String QUASILINEAR = UNIT_SQUARE + MEAN + "equation = { A = '1 + u^2', f = 30 }";
        static final String ANISOTROPIC = UNIT_SQUARE + MEAN + "equation = { A = [[1, 0], [0, 1e-5]], f = 1 }";
        static final String DISC = MEAN + "equation = { f = 1 }\ndomain = { disc = { centre = [0, 0], radius = 1 } }";
        static final String ROUND_GOAL =
                UNIT_SQUARE + "equation = { f = 1 }\ngoal = { g = '(x - 0.6)^2 + (y - 0.3)^2 < 0.02' }";
        static final String CUBIC = "equation = { b = 'u^3', f = 30 }\ngoal = { g = 1 }\n";
        static final String SQUARE_START = CUBIC + "domain = { box = [[0, 0], [1, 1]], divisions = 317 }";
        static final String CUBE_START = CUBIC + "domain = { box = [[0, 0, 0], [1, 1, 1]], divisions = 33 }";

        private Text() {}
    }

    private final String source;
    final int degree;
    final int cells;
    final String heap;

    SolverCase(String source, int degree, int cells, String heap) {
        this.source = source;
        this.degree = degree;
        this.cells = cells;
        this.heap = heap;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A case that ends on its initial mesh gets that mesh in random order. */
    EllipticProblem problem() {
        EllipticProblem problem = source.contains("=")
                ? ProblemFiles.load(source, label(), Map.of(), Path.of("")).problem()
                : ProblemFiles.open(source, Map.of()).problem();
        return cells > 1
                ? problem
                : new EllipticProblem(
                        "",
                        "",
                        Domain.untagged(shuffled(problem.domain().mesh())),
                        problem.equation(),
                        List.of(),
                        problem.goals());
    }

    private static Mesh shuffled(Mesh mesh) {
        int d = mesh.dimension();
        List<Integer> vertices = permutation(mesh.vertexCount());
        List<Integer> order = permutation(mesh.cellCount());
        double[] coordinates = new double[d * mesh.vertexCount()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[vertices.get(i / d) * d + i % d] = mesh.coordinate(i / d, i % d);
        }
        int[] corners = new int[(d + 1) * mesh.cellCount()];
        Arrays.setAll(corners, i -> vertices.get(mesh.vertex(order.get(i / (d + 1)), i % (d + 1))));
        return Mesh.of(d, coordinates, corners);
    }

    private static List<Integer> permutation(int size) {
        List<Integer> numbers = IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(numbers, new Random(size));
        return numbers;
    }
}
