package org.goafem.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.goafem.adapt.Answer;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Difference;
import org.goafem.adapt.JitWarmUp;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Phase;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.SolverIterate;
import org.goafem.io.table.CsvTable;
import org.goafem.io.table.StepTable;
import org.goafem.problem.Assumptions;
import org.goafem.problem.EllipticProblem;
import org.jspecify.annotations.Nullable;

/** Takes runs to their ends one after the other, and reports on them as they go. */
final class Computation {
    private static final long QUIET_NANOS = 500_000_000;

    private final Terminal terminal;
    private final Work work;
    private final List<Run> runs;
    private final List<Difference> differences;
    private final boolean tableIsAll;
    private final @Nullable CsvTable table;
    private final @Nullable StepTable steps;
    private final Map<Integer, List<SolverIterate>> iteratesAhead = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private final long start = System.nanoTime();
    private boolean headerPrinted;
    private int current;
    private int rowsPrinted;

    /**
     * Prepares to compute.
     * @param plan the runs; several, or one of a sweep, close with a table
     * @param table null if the closing lines are the output, and no table is printed
     * @param tableIsAll whether no file is asked for, so that it is no use going on once nobody reads the table
     */
    Computation(Comparison plan, @Nullable CsvTable table, boolean tableIsAll, Terminal terminal, Work work) {
        runs = new CopyOnWriteArrayList<>(plan.runs());
        differences = plan.differences();
        this.table = table;
        steps = table != null && StepTable.isWanted(table) ? new StepTable(table) : null;
        this.tableIsAll = tableIsAll;
        this.terminal = terminal;
        this.work = work;
    }

    /** All planned runs, each as far as it has come. Any thread may ask. */
    List<Run> runs() {
        return List.copyOf(runs);
    }

    /** An interruption ends the runs after it too, and data at fault end those of the same problem. */
    void finish() {
        JitWarmUp.before(table == null ? List.of() : runs(), work);
        Set<EllipticProblem> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < runs.size() && !work.isCancelled(); i++) {
            if (faulty.contains(runs.get(i).problem())) {
                continue;
            }
            current = i;
            rowsPrinted = 0;
            iteratesAhead.clear();
            report(runs.get(i));
            int index = i;
            Consumer<Run> keep = reached -> {
                runs.set(index, reached.released());
                report(reached);
                if (steps != null
                        && reached.phase() == Phase.REFINE
                        && reached.outcome().isEmpty()) {
                    watchSolver(reached);
                }
            };
            Run run = closed(runs.get(i).finish(work, level -> {}, keep)).released();
            runs.set(i, run);
            Outcome outcome = run.outcome().orElseThrow();
            if (outcome.isFailure() && !isUnread() && isComparison()) {
                terminal.error(run.name() + ": " + outcome.message());
            } else if (!isUnread() && !isComparison()) {
                summarise(run, outcome);
            }
            if (outcome.reason() == Outcome.Reason.BAD_DATA) {
                faulty.add(run.problem());
            }
        }
    }

    /** A saved run that is already at its limit may still lack its claims. */
    private Run closed(Run run) {
        try {
            return run.outcome().filter(Outcome::isFailure).isPresent() ? run : run.withClosingClaims(work);
        } catch (CancellationException interrupted) {
            return run;
        }
    }

    /** Says how far to trust the goal of each run that has one. */
    void closeWithClaims() {
        if (isUnread()) {
            return;
        }
        if (isComparison()) {
            summariseAll();
        }
        List<Answer> answers = runs.stream()
                .filter(run -> !run.levels().isEmpty())
                .flatMap(run -> Answer.of(run).stream())
                .toList();
        reasons(answers).filter(warned::add).forEach(terminal::note);
        Consumer<String> output = table == null ? line -> terminal.print(line + "\n") : terminal::note;
        (isComparison()
                        ? new ClosingTable(new Comparison(runs(), differences))
                                .text()
                                .lines()
                        : answers.stream().map(Answer::text))
                .forEach(output);
    }

    private boolean isComparison() {
        return runs.size() > 1 || !differences.isEmpty();
    }

    private void report(Run run) {
        run.findings().warnings().stream().filter(warned::add).forEach(terminal::warning);
        for (; table != null && rowsPrinted < run.levels().size(); rowsPrinted++) {
            Row row = run.levels().get(rowsPrinted).row();
            String header = steps == null ? table.header() : steps.header();
            String lines =
                    steps == null ? table.line(current, row) : steps.lines(current, row, iterates(run, rowsPrinted));
            terminal.printTable(headerPrinted ? lines : header + lines);
            headerPrinted = true;
        }
        if (isUnread()) {
            work.cancel();
        }
        if (System.nanoTime() - start > QUIET_NANOS) {
            run.latest().ifPresent(stage -> showProgress(run, stage));
        }
    }

    /** Before a level is solved the previous solution is still at hand, so its iterates cost only that one level. */
    private void watchSolver(Run run) {
        try {
            iteratesAhead.put(run.level(), run.iterates(run.level(), work));
        } catch (InputException | ComputationException | OutOfMemoryError e) {
            // The run itself meets the same failure next, and reports it.
        }
    }

    private List<SolverIterate> iterates(Run run, int level) {
        List<SolverIterate> known = iteratesAhead.remove(level);
        return known != null ? known : run.iterates(level, work);
    }

    private boolean isUnread() {
        return tableIsAll && terminal.isOutputClosed();
    }

    private void showProgress(Run run, Stage stage) {
        String doing = switch (run.phase()) {
            case REFINE -> "solving";
            case SOLVE -> "estimating";
            case ESTIMATE -> "marking";
            case MARK -> "refining";
        };
        long seconds = (System.nanoTime() - start) / 1_000_000_000;
        String left = (stage instanceof Stage.Marked marked
                        ? marked.marking().plan()
                        : stage.meshed().origin().flatMap(Stage.Origin::plan))
                .map(plan -> String.format(Locale.ROOT, "; %.1f digits to go", Math.max(0, Math.log10(plan.excess()))))
                .orElse("");
        terminal.progress("[" + seconds + " s] level " + run.level() + ", "
                + stage.mesh().cellCount() + " cells: " + doing + left);
    }

    /** Why claims are not proved or not made, each reason once. If the goals differ in that, it names those for which it holds. */
    private static Stream<String> reasons(List<Answer> answers) {
        Map<String, Set<String>> names = new LinkedHashMap<>();
        answers.stream()
                .filter(answer -> !answer.claim().reason().isEmpty())
                .forEach(answer -> names.computeIfAbsent(answer.claim().reason(), reason -> new LinkedHashSet<>())
                        .add(answer.name()));
        return names.entrySet().stream()
                .map(reason -> Set.copyOf(names.values()).size() == 1
                        ? reason.getKey()
                        : "For " + String.join(", ", reason.getValue()) + ": " + reason.getKey());
    }

    /** That {@code solve} has met its tolerance goes without saying. */
    private boolean isWorthTelling(Outcome outcome) {
        return !outcome.isFailure() && (table != null || outcome.reason() != Outcome.Reason.GOAL_TOLERANCE);
    }

    /** Gives each reason for stopping once, with the runs that have it. */
    private void summariseAll() {
        Map<String, List<String>> stopped = new LinkedHashMap<>();
        for (Run run : runs) {
            run.outcome()
                    .filter(this::isWorthTelling)
                    .ifPresent(outcome -> stopped.computeIfAbsent(outcome.message(), first -> new ArrayList<>())
                            .add(run.name()));
        }
        stopped.forEach((reason, names) -> terminal.note(
                (names.size() == runs.size() ? "All runs stopped. " : String.join("; ", names) + ": ") + reason));
        runs.stream()
                .filter(run -> !ClosingTable.rated(run).isEmpty())
                .flatMap(run -> Assumptions.beyondThePaper(run.problem()).stream())
                .distinct()
                .forEach(terminal::note);
    }

    private void summarise(Run run, Outcome outcome) {
        List<Row> rows = run.rows();
        List<String> slopes = new ArrayList<>();
        for (Quantity quantity : ClosingTable.rated(run)) {
            double best =
                    quantity.bestSlope(run.method().degree(), run.problem().dimension());
            Rates.fit(run, quantity, Cost.ELEMENTS)
                    .ifPresent(rate -> slopes.add(String.format(
                            Locale.ROOT,
                            "%s %s (levels %d to %d; optimal %.2f)",
                            quantity.key(),
                            rate.text(),
                            rate.firstLevel(),
                            rate.lastLevel(),
                            best)));
        }
        if (!slopes.isEmpty()) {
            terminal.note("Fitted rates, as slopes against the cells: " + String.join(", ", slopes) + "."
                    + Assumptions.beyondThePaper(run.problem())
                            .map(sentence -> " " + sentence)
                            .orElse(""));
        }
        if (outcome.isFailure()) {
            terminal.error(outcome.message());
        } else if (isWorthTelling(outcome)) {
            String where = rows.isEmpty() ? "before level 0" : "after level " + (rows.size() - 1);
            terminal.note("Stopped " + where + ". " + outcome.message());
        }
    }
}
