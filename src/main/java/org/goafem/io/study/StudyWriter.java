package org.goafem.io.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.goafem.adapt.LevelRecord;
import org.goafem.adapt.Option;
import org.goafem.adapt.Run;
import org.goafem.base.Version;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.study.Study.SavedRun;
import org.goafem.io.text.TomlText;
import org.goafem.mesh.Domain;

/** Writes the archive: a folder for each problem and each run, and the index that describes them. */
final class StudyWriter {
    private final ZipOutputStream zip;
    private final StringBuilder index = new StringBuilder();
    private final IdentityHashMap<LoadedProblem, Integer> problemNumbers = new IdentityHashMap<>();

    private StudyWriter(ZipOutputStream zip) {
        this.zip = zip;
    }

    static void write(Study study, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            // Vertex numbers hardly shrink further at higher levels, and the window saves as one works.
            zip.setLevel(Deflater.BEST_SPEED);
            new StudyWriter(zip).writeAll(study);
        }
    }

    private void writeAll(Study study) throws IOException {
        value("format", StudyFile.FORMAT);
        text("written_by", Version.FULL_NAME);
        table("view", study.view());
        table("figure", study.figure());
        problem(study.problem());
        for (SavedRun saved : study.runs()) {
            problem(saved.problem());
        }
        for (int i = 0; i < study.runs().size(); i++) {
            run(study.runs().get(i), study.runs().subList(0, i));
        }
        textEntry(StudyFile.INDEX, index.toString());
    }

    private void problem(LoadedProblem problem) throws IOException {
        if (problemNumbers.putIfAbsent(problem, problemNumbers.size() + 1) != null) {
            return;
        }
        index.append("\n[[problem]]\n");
        // A study is handed on, and the folders of the machine that made it are nobody else's business.
        text("name", problem.name().replaceFirst(".*[/\\\\]", ""));
        if (problem.problem().domain().axisymmetric()) {
            value("axisymmetric", true);
        }
        table("problem.set", problem.overrides());
        String folder = StudyFile.problemFolder(problemNumbers.size());
        textEntry(folder + "problem.toml", problem.text());
        Domain domain = problem.problem().domain();
        SavedDomain.write(domain, binaryEntry(folder + "mesh.bin"));
        if (!domain.periodic().isEmpty()) {
            SavedPeriodicSides.write(domain, binaryEntry(folder + SavedPeriodicSides.ENTRY));
        }
    }

    private void run(SavedRun saved, List<SavedRun> earlier) throws IOException {
        Run run = saved.run();
        index.append("\n[[run]]\n");
        text("name", run.name());
        value("problem", numberOf(saved.problem()));
        value("hidden", saved.hidden());
        int shared = branch(saved, earlier);
        run.findings().reference().ifPresent(reference -> text("reference", String.valueOf(reference)));
        value(
                "warnings",
                run.findings().warnings().stream().map(TomlText::quoted).collect(Collectors.joining(", ", "[", "]")));
        run.outcome().ifPresent(outcome -> {
            text("outcome", outcome.reason().name().toLowerCase(Locale.ROOT));
            text("message", outcome.message());
        });
        table("run.settings", Option.texts(run.settings()));
        table("run.view", saved.view());
        String folder = StudyFile.runFolder(earlier.size() + 1);
        textEntry(
                folder + "table.csv",
                SavedLevels.table(run.levels(), run.problem().goals().size()));
        textEntry(folder + SavedClaims.ENTRY, SavedClaims.table(run.rows()));
        if (run.rows().stream().anyMatch(row -> !row.derivatives().isEmpty())) {
            textEntry(folder + SavedClaims.DERIVATIVES, SavedClaims.derivativesTable(run.rows()));
        }
        SavedLevels.writeHistory(run.levels(), shared, binaryEntry(folder + "history.bin"));
    }

    /** Names the earlier run with which this one has most meshes in common, and gives their number. */
    private int branch(SavedRun saved, List<SavedRun> earlier) {
        int parent = 0;
        int most = 0;
        for (int i = 0; i < earlier.size(); i++) {
            SavedRun other = earlier.get(i);
            int shared = sharedLevels(saved.run().levels(), other.run().levels());
            if (shared > most && numberOf(other.problem()) == numberOf(saved.problem())) {
                parent = i + 1;
                most = shared;
            }
        }
        if (most > 0) {
            value("branch_of", parent);
            value("shared_levels", most);
        }
        return most;
    }

    private int numberOf(LoadedProblem problem) {
        return Objects.requireNonNull(problemNumbers.get(problem));
    }

    private static int sharedLevels(List<LevelRecord> one, List<LevelRecord> other) {
        int shared = 0;
        while (shared < Math.min(one.size(), other.size())
                && one.get(shared).bisections() == other.get(shared).bisections()) {
            shared++;
        }
        return shared;
    }

    private void table(String name, Map<String, String> texts) {
        if (!texts.isEmpty()) {
            index.append("\n[").append(name).append("]\n");
            new TreeMap<>(texts).forEach((key, text) -> text(TomlText.key(key), text));
        }
    }

    private void text(String key, String text) {
        value(key, TomlText.quoted(text));
    }

    private void value(String key, Object value) {
        index.append(key).append(" = ").append(value).append('\n');
    }

    private void textEntry(String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private BinaryOutput binaryEntry(String name) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        return new BinaryOutput(zip);
    }
}
