package org.goafem.ui.model.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.goafem.io.SafeFiles;
import org.goafem.io.text.TomlText;
import org.goafem.ui.model.ProblemSource;
import org.goafem.ui.model.RunPlan;
import org.goafem.ui.model.Scene;

/** Writes a lesson as the text that {@link LessonReader} reads. */
final class LessonWriter {
    /** The folder of the file, from which it names other files. */
    private final Path folder;

    private LessonWriter(Path folder) {
        this.folder = folder;
    }

    static void write(Lesson lesson, Path file) {
        LessonWriter writer = new LessonWriter(file.toAbsolutePath().normalize().resolveSibling(""));
        SafeFiles.writeText(
                file,
                "format = " + LessonReader.FORMAT + "\ntitle = " + TomlText.quoted(lesson.title()) + "\n"
                        + lesson.entries().stream().map(writer::entry).collect(Collectors.joining()));
    }

    private String entry(Lesson.Entry entry) {
        Scene scene = entry.scene();
        List<String> lines = new ArrayList<>(List.of(
                "\n[[scene]]",
                "title = " + TomlText.quoted(entry.title()),
                "caption = " + TomlText.verbatim(entry.caption())));
        lines.addAll(problem(scene.problem(), TomlText::verbatim));
        if (!scene.runs().equals(List.of(RunPlan.USUAL))) {
            lines.add(scene.runs().stream()
                    .map(run -> "  " + run(run) + ",\n")
                    .collect(Collectors.joining("", "runs = [\n", "]")));
        }
        new TreeMap<>(scene.view()).forEach((key, value) -> lines.add(key.key() + " = " + value(value)));
        if (!scene.figure().isEmpty()) {
            lines.add("figure = " + table(pairs(scene.figure())));
        }
        return String.join("\n", lines) + "\n";
    }

    private List<String> problem(ProblemSource source, UnaryOperator<String> quoting) {
        List<String> pairs = new ArrayList<>();
        if (!source.name().isEmpty()) {
            pairs.add("problem = "
                    + TomlText.quoted(source.isPath() ? fromFolder(Path.of(source.name())) : source.name()));
        }
        if (!source.text().isEmpty()) {
            pairs.add("problem_text = " + quoting.apply(source.text()));
        }
        if (!source.parameters().isEmpty()) {
            pairs.add("set = " + table(pairs(source.parameters())));
        }
        return pairs;
    }

    /** A path on another drive stays whole. */
    private String fromFolder(Path file) {
        return (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }

    private String run(RunPlan run) {
        List<String> pairs = new ArrayList<>();
        if (!run.name().isEmpty()) {
            pairs.add("name = " + TomlText.quoted(run.name()));
        }
        run.problem().ifPresent(other -> pairs.addAll(problem(other, TomlText::quoted)));
        pairs.addAll(pairs(run.options()));
        if (!run.pictured()) {
            pairs.add("mesh = false");
        }
        if (run.lastLevel() > 0) {
            pairs.add("last_level = " + run.lastLevel());
        }
        if (!run.changes().isEmpty()) {
            pairs.add("changes = "
                    + run.changes().stream().map(LessonWriter::change).toList());
        }
        return table(pairs);
    }

    private static String change(RunPlan.Change change) {
        List<String> pairs = new ArrayList<>(List.of("level = " + change.level()));
        pairs.addAll(pairs(change.options()));
        change.marked().ifPresent(cells -> pairs.add("marked = " + cells));
        return table(pairs);
    }

    private static List<String> pairs(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(pair -> TomlText.key(pair.getKey()) + " = " + value(pair.getValue()))
                .toList();
    }

    private static String table(List<String> pairs) {
        return pairs.isEmpty() ? "{}" : "{ " + String.join(", ", pairs) + " }";
    }

    /** Bare if it reads back as the same text. */
    private static String value(String text) {
        return text.matches("true|false|0|[1-9]\\d{0,9}|0\\.[1-9](\\d?[1-9])?") ? text : TomlText.quoted(text);
    }
}
