package org.goafem.ui.model.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.goafem.ui.model.Resources;
import org.goafem.ui.model.Scene;
import org.tomlj.Toml;

/** Scenes in the order in which they are shown, each with its words. */
public record Lesson(String title, List<Entry> entries) {
    /** A scene with a heading and a caption, both of which may hold {@code $mathematics$}. */
    public record Entry(String title, String caption, Scene scene) {}

    /** A lesson that comes with the program. */
    public record Shipped(String name, String title) {
        public Lesson read() {
            return LessonReader.read(text(name), name, Path.of(""));
        }
    }

    public Lesson {
        entries = List.copyOf(entries);
    }

    /** In the order of a course. Only their titles are read, which keeps the start quick. */
    public static List<Shipped> shipped() {
        return Resources.text("/lessons/index.txt")
                .lines()
                .map(name -> new Shipped(
                        name,
                        String.valueOf(
                                Toml.parse(text(name).split("\\[\\[", 2)[0]).getString("title"))))
                .toList();
    }

    private static String text(String name) {
        return Resources.text("/lessons/" + name + "." + LessonReader.EXTENSION);
    }

    Lesson edited(Consumer<List<Entry>> change) {
        List<Entry> changed = new ArrayList<>(entries);
        change.accept(changed);
        return new Lesson(title, changed);
    }
}
