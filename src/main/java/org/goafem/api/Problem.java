package org.goafem.api;

import static org.goafem.api.GoafemException.translating;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.goafem.adapt.Option;
import org.goafem.adapt.Settings;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;

/**
 * A semilinear elliptic problem with its initial mesh and its goal. It is immutable. Mistakes are reported by a {@link
 * GoafemException}.
 */
public final class Problem {
    private final LoadedProblem loaded;

    private Problem(LoadedProblem loaded) {
        this.loaded = loaded;
    }

    /** Reads a problem file. */
    public static Problem load(Path file) {
        return new Problem(translating(() -> ProblemFiles.load(file, Map.of())));
    }

    /** Reads the text of a problem file. A mesh file that it names is looked for from the working folder. */
    public static Problem parse(String toml) {
        return parse(toml, "problem");
    }

    /** One of {@link #exampleNames}. */
    public static Problem example(String name) {
        return parse(translating(() -> Examples.text(name)), name);
    }

    public static List<String> exampleNames() {
        return Examples.names();
    }

    /** Starts a problem on the box with these opposite corners, of 1, 2 or 3 coordinates, cut evenly along each axis. */
    public static ProblemBuilder onBox(double[] low, double[] high, int divisions) {
        return translating(() -> ProblemBuilder.onBox(low, high, divisions));
    }

    /**
     * Starts a problem on a polygon, whose coordinates may be formulas in the parameters.
     *
     * @param sides none, or a name for the side from each corner to the next, which may be empty
     */
    public static ProblemBuilder onPolygon(String[][] corners, String... sides) {
        return ProblemBuilder.onPolygon(corners, sides);
    }

    /** Starts a problem on the disc around (x, y), given by formulas in the parameters. The name is that of its rim, and may be empty. */
    public static ProblemBuilder onDisc(String x, String y, String radius, String name) {
        return ProblemBuilder.onDisc(x, y, radius, name);
    }

    /** Starts a problem on a mesh of intervals, triangles or tetrahedra, whose cells count vertices from 0. */
    public static ProblemBuilder onMesh(double[][] vertices, int[][] cells) {
        return translating(() -> ProblemBuilder.onMesh(vertices, cells));
    }

    /** Starts a problem on the mesh in a file. */
    public static ProblemBuilder onMesh(Path file) {
        return ProblemBuilder.onMesh(file);
    }

    /** The same problem with another formula for one of its parameters. If the domain depends on that, it is meshed again. */
    public Problem withParameter(String name, String formula) {
        return new Problem(translating(() -> ProblemFiles.overriding(loaded, Map.of(name, formula))));
    }

    public String title() {
        return loaded.problem().title();
    }

    public int dimension() {
        return loaded.problem().dimension();
    }

    /** Finds the goal to a millionth of its size, or as well as a million unknowns allow, as {@code goafem solve} does. */
    public Level solve() {
        return solve(Map.of());
    }

    /** The same until the error of {@link Level#answer} is at most this. */
    public Level solve(double tolerance) {
        return solve(String.valueOf(tolerance));
    }

    /** The same with the tolerance as it is typed, so that {@code "0.1%"} is relative. */
    public Level solve(String tolerance) {
        return solve(Map.of(Option.GOAL_TOLERANCE.key(), tolerance));
    }

    /** The loop of {@link #solve(String)}, to be stepped through or given other stops. Its method must be left as it is. */
    public Loop automatic(String tolerance) {
        return automatic(Map.of(Option.GOAL_TOLERANCE.key(), tolerance));
    }

    private Level solve(Map<String, String> options) {
        return automatic(options).last();
    }

    private Loop automatic(Map<String, String> options) {
        return translating(() -> {
            Settings settings = loaded.automaticSettings(options);
            return new Loop(loaded.meshedFor(settings), settings);
        });
    }

    /** The adaptive loop for this problem, with the settings of its {@code [adapt]} table. */
    public Loop loop() {
        return translating(() -> new Loop(loaded));
    }

    static Problem parse(String toml, String name) {
        return new Problem(translating(() -> ProblemFiles.load(toml, name, Map.of(), Path.of(""))));
    }
}
