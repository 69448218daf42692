package org.goafem.fem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.base.Work;
import org.goafem.fem.estimate.Estimate;
import org.goafem.fem.estimate.SquaredTerms;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Problems for the tests of the solver, and the reference cases with their independently computed values. */
final class Cases {
    static final Work WORK = new Work(2);

    private Cases() {}

    static EllipticProblem problem(String text) {
        return ProblemFiles.load(text, "test.toml", Map.of(), Path.of("")).problem();
    }

    /** A problem on the unit interval, square or cube. */
    static EllipticProblem onUnitBox(int dimension, int divisions, String rest) {
        String domain = dimension == 1
                ? "interval = [0, 1]"
                : dimension == 2 ? "box = [[0, 0], [1, 1]]" : "box = [[0, 0, 0], [1, 1, 1]]";
        return problem("[domain]\n" + domain + "\ndivisions = " + divisions + "\n" + rest);
    }

    static EllipticProblem reference(String name) {
        return problem(resource(name + ".toml"));
    }

    /** The case's JSON, which reads as an inline table of TOML once colons become equals signs. */
    static TomlTable values(String name) {
        String inline = resource(name + ".json").replace("\":", "\" =").replaceAll("\\s+", " ");
        return Toml.parse("values = " + inline).getTable("values");
    }

    /** GOAFEM with the default marking, until a level has this many cells. */
    static Run run(EllipticProblem problem, int degree, int cells) {
        return run(problem, Method.DEFAULT.withDegree(degree), cells, false, WORK);
    }

    static Run run(EllipticProblem problem, Method method, int cells, boolean goalEstimate, Work work) {
        Settings settings = new Settings(method, Stop.NEVER.withMaxElements(cells), goalEstimate);
        return Run.start(problem, settings, LevelCache.none()).finish(work, run -> {});
    }

    /** η_T² and ζ_T² of any two functions. */
    static double[][] squaredIndicators(Discretisation level, double[] u, double[] z) {
        return Estimate.of(level, Fields.of(u, new double[][] {z}), false, WORK).terms().stream()
                .map(SquaredTerms::total)
                .toArray(double[][]::new);
    }

    static Row last(Run run) {
        return run.rows().get(run.rows().size() - 1);
    }

    static Refinement uniformly(Mesh mesh) {
        BitSet all = new BitSet();
        all.set(0, mesh.cellCount());
        return Bisection.refine(mesh, all, Bisection.Rule.BISEC1, WORK);
    }

    private static String resource(String name) {
        try (InputStream in = Cases.class.getResourceAsStream("/reference/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
