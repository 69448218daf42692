package org.goafem.io.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Bisections;
import org.goafem.adapt.HandMarks;
import org.goafem.adapt.LevelRecord;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.Row;
import org.goafem.adapt.Settings;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.base.InputException;
import org.goafem.fem.GoalBalance;
import org.goafem.fem.RecordedEstimator;
import org.goafem.io.table.Column;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.goafem.solver.KrylovSteps;

/** A run's levels, as {@code table.csv} for the rows and methods and {@code history.bin} for bisections and marks. */
final class SavedLevels {
    private static final List<Option> METHOD = Option.with(Option.Role.METHOD);
    private static final String BY_HAND = "by_hand";
    private static final String BALANCE = "balance";

    private SavedLevels() {}

    static String table(List<LevelRecord> levels, int goals) {
        StringBuilder csv = new StringBuilder(line(
                Arrays.stream(Column.values()).map(Column::key),
                METHOD.stream().map(Option::key),
                BY_HAND,
                Stream.concat(otherGoals(goals), Stream.of(BALANCE))));
        for (LevelRecord level : levels) {
            Settings settings = Option.BLANK.withMethod(level.method());
            csv.append(line(
                    Arrays.stream(Column.values()).map(column -> column.text(level.row())),
                    METHOD.stream().map(option -> option.text(settings).orElse("")),
                    level.handMarks().isPresent() ? "1" : "0",
                    Stream.concat(
                            level.row().otherGoals().stream().map(String::valueOf),
                            Stream.of(level.balance().key()))));
        }
        return csv.toString();
    }

    /** The columns of the goals after the first. They go by number, since a name may hold a comma. */
    private static Stream<String> otherGoals(int goals) {
        return IntStream.rangeClosed(2, goals).mapToObj(number -> "goal_" + number);
    }

    /** The first {@code shared} levels have their bisections in an earlier run. */
    static void writeHistory(List<LevelRecord> levels, int shared, BinaryOutput out) throws IOException {
        for (int number = 0; number < levels.size(); number++) {
            LevelRecord level = levels.get(number);
            if (number >= shared) {
                out.integers(level.bisections().vertexPairs());
            }
            if (level.handMarks().isPresent()) {
                out.integers(level.handMarks().get().corners());
            }
            if (level.method().estimator() instanceof RecordedEstimator own) {
                out.doubles(own.etaSquared());
                out.doubles(own.zetaSquared());
            }
        }
    }

    /** {@code shared} holds the levels of an earlier run whose bisections this one starts with. */
    static List<LevelRecord> read(Archive archive, String folder, EllipticProblem problem, List<LevelRecord> shared) {
        Mesh initial = problem.domain().mesh();
        int goals = problem.goals().size();
        Map<Integer, List<Claim>> claims = SavedClaims.read(archive, folder, goals);
        Map<Integer, List<GoalDerivative>> derivatives = SavedClaims.readDerivatives(archive, folder, goals);
        String name = folder + "table.csv";
        Iterator<String> lines = archive.text(name).lines().iterator();
        BinaryInput history = archive.binary(folder + "history.bin");
        List<String> header = lines.hasNext() ? cells(lines.next()) : List.of();
        List<LevelRecord> levels = new ArrayList<>();
        long vertices = initial.vertexCount();
        for (int number = 0; lines.hasNext(); number++) {
            SavedLine line = new SavedLine(name + ", line " + (number + 2), header, cells(lines.next()));
            Row row = row(
                            line,
                            number == 0 ? 0 : levels.get(number - 1).row().work(),
                            goals,
                            claims.getOrDefault(number, List.of()))
                    .withDerivatives(derivatives.getOrDefault(number, List.of()));
            Method method = method(line, initial.dimension());
            Bisections bisections = number < shared.size()
                    ? shared.get(number).bisections()
                    : new Bisections(history.indices(Integer.MAX_VALUE));
            int before = number == 0
                    ? initial.cellCount()
                    : levels.get(number - 1).row().elements();
            boolean fits = (number == 0 && bisections.vertexPairs().length == 0)
                    ? row.elements() == before
                    : (row.elements() > before && isInOrder(bisections, vertices));
            boolean sameFields =
                    number >= shared.size() || shared.get(number).method().sameFieldsAs(method);
            if (row.level() != number || !fits || !sameFields) {
                throw line.damaged("does not fit the saved bisections");
            }
            vertices += bisections.vertexPairs().length / 2;
            Optional<HandMarks> marks =
                    line.count(BY_HAND) == 1 ? Optional.of(new HandMarks(history.indices(vertices))) : Optional.empty();
            if (method.estimator() instanceof RecordedEstimator own) {
                method = method.withEstimator(
                        new RecordedEstimator(own.key(), squares(history, row), squares(history, row)));
            }
            levels.add(new LevelRecord(bisections, method, balance(line), marks, row));
        }
        history.expectEnd();
        return levels;
    }

    private static GoalBalance balance(SavedLine line) {
        return Arrays.stream(GoalBalance.values())
                .filter(one -> line.has(BALANCE) && one.key().equals(line.text(BALANCE)))
                .findFirst()
                .orElse(GoalBalance.EVEN);
    }

    private static double[] squares(BinaryInput history, Row row) {
        double[] squares = history.doubles();
        if (squares.length != row.elements()
                || !Arrays.stream(squares).allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw history.damaged("has indicators that do not fit level " + row.level());
        }
        return squares;
    }

    /** Whether there is a new vertex, and each lies between two older ones. */
    private static boolean isInOrder(Bisections bisections, long oldVertices) {
        int[] pairs = bisections.vertexPairs();
        for (int i = 0; i < pairs.length; i++) {
            if (pairs[i] >= oldVertices + i / 2) {
                return false;
            }
        }
        return pairs.length > 0 && pairs.length % 2 == 0;
    }

    private static String line(Stream<String> columns, Stream<String> options, String byHand, Stream<String> goals) {
        return Stream.of(columns, options, Stream.of(byHand), goals)
                .flatMap(cells -> cells)
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static List<String> cells(String line) {
        // The limit keeps a line of a million commas from becoming a million strings.
        return List.of(line.split(",", 1000));
    }

    private static Row row(SavedLine line, long workBefore, int goals, List<Claim> claims) {
        return new Row(
                line.count(Column.LEVEL.key()),
                line.count(Column.ELEMENTS.key()),
                line.count(Column.DOFS.key()),
                line.count(Column.MARKED.key()),
                line.real(Column.ETA.key()),
                line.real(Column.ZETA.key()),
                line.real(Column.PRODUCT.key()),
                line.real(Column.GOAL.key()),
                line.optional(Column.GOAL_ERROR.key()),
                line.optional(Column.ENERGY_ERROR.key()),
                line.count(Column.NEWTON_STEPS.key()),
                line.count(Column.LINEAR_STEPS.key()),
                krylovSteps(line),
                line.real(Column.SECONDS.key()),
                workBefore + (long) line.count(Column.ELEMENTS.key()) * line.count(Column.NEWTON_STEPS.key()),
                line.optional(Column.GOAL_ESTIMATE.key()),
                otherGoals(goals).map(line::real).toList(),
                claims,
                List.of());
    }

    private static Optional<KrylovSteps> krylovSteps(SavedLine line) {
        String primal = Column.PRIMAL_LINEAR_STEPS.key();
        return line.has(primal) && line.optional(primal).isPresent()
                ? Optional.of(new KrylovSteps(line.count(primal), line.count(Column.DUAL_LINEAR_STEPS.key())))
                : Optional.empty();
    }

    private static Method method(SavedLine line, int dimension) {
        var texts =
                METHOD.stream().map(Option::key).filter(line::has).collect(Collectors.toMap(key -> key, line::text));
        try {
            Method method = Option.settings(texts).method();
            method.checkFor(dimension);
            return method;
        } catch (InputException e) {
            throw line.damaged("has a bad setting (" + e.getMessage() + ")");
        }
    }
}
