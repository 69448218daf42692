package org.goafem.ui.model.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.goafem.io.FileNames;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.study.StudyFile;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Dialogs.FileKind;
import org.goafem.ui.model.lesson.LessonReader;

/** The kinds of file that the window reads and writes, as its choosers offer them. */
public final class FileKinds {
    static final String PROBLEM_EXTENSION = "toml";

    static final FileKind STUDIES = kind("Studies", Stream.of(StudyFile.EXTENSION));
    static final FileKind PROBLEMS = kind("Problem files", Stream.of(PROBLEM_EXTENSION));
    static final FileKind MESHES = kind("Meshes", MeshFiles.extensions().stream());
    static final FileKind READABLE = kind(
            "Studies, problems, lessons and meshes",
            Stream.concat(
                    Stream.of(StudyFile.EXTENSION, PROBLEM_EXTENSION, LessonReader.EXTENSION),
                    MeshFiles.extensions().stream()));
    static final FileKind ALL = FileKind.of("All files", "*.*");

    private static final int LONGEST_NAME = 60;

    private FileKinds() {}

    static boolean isMesh(Path path) {
        return Files.isDirectory(path) || MeshFiles.extensions().contains(FileNames.extension(path));
    }

    /** A name for the files of a problem with this title, which every file system takes. */
    public static String stem(String title) {
        String words = title.toLowerCase(Locale.ROOT).replaceAll("['’]", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        return stem.isEmpty() ? "problem" : stem;
    }

    /** Asks where to save. Some choosers leave out the extension, and so cannot have asked about replacing. */
    public static Optional<Path> chooseTarget(
            Dialogs dialogs, String title, String stem, String extension, FileKind kind) {
        return dialogs.chooseSave(title, stem + "." + extension, List.of(kind)).flatMap(chosen -> {
            if (FileNames.extension(chosen).equals(extension)) {
                return Optional.of(chosen);
            }
            Path whole = chosen.resolveSibling(chosen.getFileName() + "." + extension);
            boolean free = Files.notExists(whole)
                    || dialogs.choose("Replace " + whole.getFileName() + "?", whole + " exists.", "Replace", "Cancel")
                            == 0;
            return free ? Optional.of(whole) : Optional.empty();
        });
    }

    /** Patterns match by case on Linux, and files from Windows often have capitals. */
    private static FileKind kind(String label, Stream<String> extensions) {
        return new FileKind(
                label,
                extensions
                        .flatMap(lower -> Stream.of("*." + lower, "*." + lower.toUpperCase(Locale.ROOT)))
                        .toList());
    }
}
