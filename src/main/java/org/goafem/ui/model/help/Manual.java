package org.goafem.ui.model.help;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The Markdown pages of docs/, which the build puts into the jar. */
public record Manual(List<Page> pages) {
    private static final String FOLDER = "/manual/";

    /** From first steps to look-up. A page that is not named here follows these. */
    private static final List<String> READING_ORDER = List.of(
            "tutorial.md",
            "window.md",
            "lecture.md",
            "editor.md",
            "files.md",
            "examples.md",
            "figures.md",
            "recipes.md",
            "formulas.md",
            "problem-files.md",
            "meshes.md",
            "method.md",
            "bounds.md",
            "solve.md",
            "questions.md",
            "command-line.md",
            "library.md",
            "study-format.md",
            "limits.md");

    public record Page(String file, String markdown) {
        /** The first heading. */
        public String title() {
            return markdown.lines()
                    .filter(line -> line.startsWith("# "))
                    .map(line -> line.substring(2).replace("`", "").strip())
                    .findFirst()
                    .orElse(file);
        }

        /** Whether each of the words occurs on the page, in either case. */
        public boolean mentions(String words) {
            String text = markdown.toLowerCase(Locale.ROOT);
            return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+", -1))
                    .allMatch(text::contains);
        }
    }

    public Manual {
        pages = List.copyOf(pages);
    }

    public static Manual bundled() {
        // A jar need not have entries for its folders, so the folder is found from a page in it.
        URI page = URI.create(resource("editor.md").orElseThrow().toExternalForm());
        try {
            if (!"jar".equals(page.getScheme())) {
                return read(Objects.requireNonNull(Path.of(page).getParent()));
            }
            try (FileSystem jar = FileSystems.newFileSystem(page, Map.of())) {
                return read(jar.getPath(FOLDER));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the manual, such as a picture, by the path that a page gives for it. */
    public static Optional<URL> resource(String path) {
        return Optional.ofNullable(Manual.class.getResource(FOLDER + path));
    }

    public Optional<Page> page(String file) {
        return pages.stream().filter(page -> page.file().equals(file)).findFirst();
    }

    private static Manual read(Path folder) throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".md")).toList()) {
                pages.add(new Page(String.valueOf(file.getFileName()), Files.readString(file)));
            }
        }
        pages.sort(Comparator.comparingInt(Manual::rank).thenComparing(Page::file));
        return new Manual(pages);
    }

    private static int rank(Page page) {
        int rank = READING_ORDER.indexOf(page.file());
        return rank < 0 ? READING_ORDER.size() : rank;
    }
}
