package org.goafem.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.goafem.adapt.Findings;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.LevelRecord;
import org.goafem.adapt.Option;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Run;
import org.goafem.base.InputException;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study.SavedRun;
import org.goafem.mesh.Domain;

/** Reads what {@link StudyWriter} writes. Keys and entries that it does not know are passed over. */
final class StudyReader {
    private final Archive archive;
    private final LevelCache cache;
    private final List<LoadedProblem> problems = new ArrayList<>();
    private final List<SavedRun> runs = new ArrayList<>();

    StudyReader(Archive archive, LevelCache cache) {
        this.archive = archive;
        this.cache = cache;
    }

    Study read() {
        IndexTable index = IndexTable.parse(archive.text(StudyFile.INDEX));
        index.tables("problem").forEach(table -> problems.add(problem(table)));
        if (problems.isEmpty()) {
            throw IndexTable.damaged("lists no problem");
        }
        index.tables("run").forEach(table -> runs.add(run(table)));
        return new Study(problems.get(0), runs, index.texts("view"), index.texts("figure"));
    }

    private LoadedProblem problem(IndexTable table) {
        String folder = StudyFile.problemFolder(problems.size() + 1);
        Domain domain = SavedDomain.read(archive.binary(folder + "mesh.bin"))
                .withAxisymmetric(table.optional("axisymmetric", Boolean.class).orElse(false));
        if (archive.has(folder + SavedPeriodicSides.ENTRY)) {
            domain = SavedPeriodicSides.read(domain, archive.binary(folder + SavedPeriodicSides.ENTRY));
        }
        return ProblemFiles.restore(
                archive.text(folder + "problem.toml"), table.get("name", String.class), table.texts("set"), domain);
    }

    private SavedRun run(IndexTable table) {
        LoadedProblem problem = problems.get(table.number("problem", 1, problems.size()) - 1);
        List<LevelRecord> levels = SavedLevels.read(
                archive, StudyFile.runFolder(runs.size() + 1), problem.problem(), sharedLevels(table, problem));
        List<String> warnings = table.list("warnings", String.class);
        Optional<String> reference = table.optional("reference", String.class);
        Optional<String> outcome = table.optional("outcome", String.class);
        String message = table.optional("message", String.class).orElse("");
        Run run;
        try {
            run = Run.restore(
                    problem.problem(),
                    Option.applyAll(Option.BLANK, table.texts("settings")),
                    levels,
                    new Findings(
                            reference.stream().mapToDouble(Double::parseDouble).findAny(), warnings),
                    outcome.map(key -> new Outcome(Outcome.Reason.valueOf(key.toUpperCase(Locale.ROOT)), message)),
                    cache);
        } catch (InputException | IllegalArgumentException e) {
            throw IndexTable.damaged("has a bad setting, reference or outcome for run " + (runs.size() + 1));
        }
        return new SavedRun(
                problem,
                // The table holds the goal's error without its sign.
                run.withReference(run.findings().reference()).named(table.get("name", String.class)),
                table.optional("hidden", Boolean.class).orElse(false),
                table.texts("view"));
    }

    private List<LevelRecord> sharedLevels(IndexTable table, LoadedProblem problem) {
        if (!table.has("branch_of")) {
            return List.of();
        }
        SavedRun parent = runs.get(table.number("branch_of", 1, runs.size()) - 1);
        if (!parent.problem().equals(problem)) {
            throw IndexTable.damaged("has a branch of a run of another problem");
        }
        List<LevelRecord> levels = parent.run().levels();
        return levels.subList(0, table.number("shared_levels", 0, levels.size()));
    }
}
