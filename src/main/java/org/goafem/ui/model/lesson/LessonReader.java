package org.goafem.ui.model.lesson;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goafem.adapt.Option;
import org.goafem.adapt.TypedOption;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Setting;
import org.goafem.io.problem.Examples;
import org.goafem.io.text.TextFiles;
import org.goafem.ui.model.ProblemSource;
import org.goafem.ui.model.RunPlan;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Scene;
import org.goafem.ui.model.SceneKey;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads the text of a lesson. All that can be checked without computing is checked, with the line of a mistake. */
public final class LessonReader {
    public static final String EXTENSION = "lesson";
    static final int FORMAT = 1;
    private static final long MOST_BYTES = 16 << 20;
    private static final List<String> PROBLEM_KEYS = List.of("problem", "problem_text", "set");
    private static final List<String> OPTION_KEYS =
            Arrays.stream(Option.values()).map(Option::key).toList();

    private final String name;
    private final Path folder;

    private LessonReader(String name, Path folder) {
        this.name = name;
        this.folder = folder;
    }

    /** The lesson in a file; an {@link InputException} names the line and the cause of a mistake. */
    public static Lesson read(Path file) {
        return read(
                TextFiles.read(file, MOST_BYTES),
                file.toString(),
                file.toAbsolutePath().resolveSibling(""));
    }

    static Lesson read(String text, String name, Path folder) {
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            String advice = String.valueOf(error.getMessage()).contains("escape")
                    ? " Put text with backslashes between single quotes, as in '$\\eta$'."
                    : "";
            throw new InputException(
                    name + ", line " + error.position().line() + ": " + error.getMessage() + "." + advice);
        }
        return new LessonReader(name, folder).lesson(toml);
    }

    private Lesson lesson(TomlTable root) {
        String format = text(root, "format");
        if (!format.isEmpty() && !format.equals(Integer.toString(FORMAT))) {
            throw mistake(
                    root,
                    "format",
                    "The lesson has format " + format + ", but this version reads format " + FORMAT + ".");
        }
        checkKeys(root, List.of(List.of("format", "title", "scene")));
        List<Lesson.Entry> entries =
                tables(root, "scene").stream().map(this::entry).toList();
        if (entries.isEmpty()) {
            throw new InputException(name + ": The lesson has no [[scene]].");
        }
        return new Lesson(text(root, "title"), entries);
    }

    private Lesson.Entry entry(TomlTable table) {
        checkKeys(
                table,
                List.of(
                        List.of("title", "caption", "runs", "figure"),
                        PROBLEM_KEYS,
                        Arrays.stream(SceneKey.values()).map(SceneKey::key).toList()));
        Map<SceneKey, String> view = new EnumMap<>(SceneKey.class);
        for (SceneKey key : SceneKey.values()) {
            if (table.contains(key.key())) {
                view.put(key, checked(table, key.key(), key::check));
            }
        }
        if (view.containsKey(SceneKey.LEVEL) && view.containsKey(SceneKey.CELLS)) {
            throw mistake(table, "cells", "A scene has a level or a number of cells, but not both.");
        }
        ProblemSource problem = problem(table)
                .orElseThrow(() -> mistake(
                        table,
                        table.keySet().stream().findFirst().orElse("scene"),
                        "This scene needs a problem: an example's name, or a file."));
        List<RunPlan> runs = tables(table, "runs").stream().map(this::run).toList();
        long pictured = runs.stream().filter(RunPlan::pictured).count();
        if (!runs.isEmpty() && (pictured == 0 || pictured > RunSet.MOST_SIDE_BY_SIDE)) {
            throw mistake(
                    table,
                    "runs",
                    "A scene shows the meshes of 1 to " + RunSet.MOST_SIDE_BY_SIDE
                            + " runs. Give the others mesh = false.");
        }
        return new Lesson.Entry(
                text(table, "title"),
                text(table, "caption").strip(),
                new Scene(
                        problem, runs.isEmpty() ? List.of(RunPlan.USUAL) : runs, view, figure(table(table, "figure"))));
    }

    private Optional<ProblemSource> problem(TomlTable table) {
        TomlTable set = table(table, "set");
        Map<String, String> parameters = new LinkedHashMap<>();
        set.keySet().forEach(key -> parameters.put(key, text(set, key)));
        ProblemSource source = new ProblemSource(text(table, "problem"), text(table, "problem_text"), parameters);
        if (source.isPath()) {
            checked(table, "problem", path -> {
                if (source.text().isEmpty() && !Files.isRegularFile(folder.resolve(path))) {
                    throw new InputException("There is no example or file " + Suggestions.quoted(path) + "."
                            + Suggestions.didYouMean(path, Examples.names()));
                }
            });
            return Optional.of(
                    source.named(folder.resolve(source.name()).normalize().toString()));
        }
        return Optional.of(source)
                .filter(any -> !source.name().isEmpty() || !source.text().isEmpty());
    }

    private RunPlan run(TomlTable table) {
        checkKeys(table, List.of(List.of("name", "mesh", "last_level", "changes"), PROBLEM_KEYS, OPTION_KEYS));
        Optional<ProblemSource> other = problem(table);
        if (other.isEmpty() && table.contains("set")) {
            throw mistake(table, "set", "A run with parameters of its own must name its problem too.");
        }
        boolean pictured = other.isEmpty()
                && !checked(table, "mesh", SceneKey.BY_HAND::check).equals("false");
        return new RunPlan(
                text(table, "name"),
                other,
                pictured,
                options(table),
                tables(table, "changes").stream()
                        .map(this::change)
                        .sorted(Comparator.comparingInt(RunPlan.Change::level))
                        .toList(),
                count(table, "last_level"));
    }

    private RunPlan.Change change(TomlTable table) {
        checkKeys(table, List.of(List.of("level", "marked"), OPTION_KEYS));
        List<Integer> marked = new ArrayList<>();
        checked(
                table,
                "marked",
                cells -> Pattern.compile(",")
                        .splitAsStream(cells)
                        .filter(cell -> !cell.isBlank())
                        .forEach(cell -> {
                            SceneKey.CELLS.check(cell);
                            marked.add(new TypedOption("A cell", cell).count());
                        }));
        return new RunPlan.Change(
                count(table, "level"),
                options(table),
                Optional.of(marked).filter(any -> table.contains("marked")).map(List::copyOf));
    }

    private Map<String, String> options(TomlTable table) {
        Map<String, String> options = new LinkedHashMap<>();
        OPTION_KEYS.stream()
                .filter(table::contains)
                .forEach(key -> options.put(key, checked(table, key, value -> Option.settings(Map.of(key, value)))));
        return options;
    }

    private Map<String, String> figure(TomlTable table) {
        checkKeys(table, List.of(FigureSettings.KEYS.stream().map(Setting::key).toList()));
        Map<String, String> figure = new LinkedHashMap<>();
        FigureSettings.KEYS.stream()
                .filter(setting -> table.contains(setting.key()))
                .forEach(setting -> figure.put(setting.key(), checked(table, setting.key(), setting::read)));
        return figure;
    }

    private int count(TomlTable table, String key) {
        return table.contains(key) ? new TypedOption(key, checked(table, key, SceneKey.LEVEL::check)).count() : 0;
    }

    /** The text of a key, once a check has passed it; empty if the key is absent. */
    private String checked(TomlTable table, String key, Consumer<String> check) {
        String text = text(table, key);
        try {
            if (table.contains(key)) {
                check.accept(text);
            }
            return text;
        } catch (InputException | InvalidPathException refused) {
            throw mistake(table, key, key + ": " + refused.getMessage());
        }
    }

    /** A value as text, in which the items of a list have commas between them. */
    private String text(TomlTable table, String key) {
        Object value = table.get(List.of(key));
        List<Object> items =
                value == null ? List.of() : value instanceof TomlArray array ? array.toList() : List.of(value);
        if (items.stream().anyMatch(item -> item instanceof TomlTable || item instanceof TomlArray)) {
            throw mistake(table, key, key + " must be a text or a number.");
        }
        return items.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    private TomlTable table(TomlTable parent, String key) {
        if (parent.contains(key) && !parent.isTable(key)) {
            throw mistake(parent, key, key + " must be a table, as in " + key + " = { name = \"value\" }.");
        }
        return parent.getTableOrEmpty(key);
    }

    private List<TomlTable> tables(TomlTable parent, String key) {
        if (parent.contains(key)
                && !(parent.isArray(key)
                        && parent.getArrayOrEmpty(key).toList().stream().allMatch(TomlTable.class::isInstance))) {
            throw mistake(
                    parent,
                    key,
                    key + " must be a list of tables, as in "
                            + (key.equals("scene") ? "[[scene]]." : key + " = [{ … }, { … }]."));
        }
        return parent.getArrayOrEmpty(key).toList().stream()
                .map(TomlTable.class::cast)
                .toList();
    }

    private void checkKeys(TomlTable table, List<List<String>> allowed) {
        List<String> known = allowed.stream().flatMap(List::stream).toList();
        for (String key : table.keySet()) {
            if (!known.contains(key)) {
                throw mistake(
                        table,
                        key,
                        "There is no key " + Suggestions.quoted(key) + " here." + Suggestions.didYouMean(key, known));
            }
        }
    }

    private InputException mistake(TomlTable table, String key, String cause) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return new InputException(name + (position == null ? "" : ", line " + position.line()) + ": " + cause);
    }
}
