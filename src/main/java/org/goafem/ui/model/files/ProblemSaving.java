package org.goafem.ui.model.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.goafem.adapt.Option;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.io.FileNames;
import org.goafem.io.Overwrites;
import org.goafem.io.SafeFiles;
import org.goafem.io.mesh.GmshWriter;
import org.goafem.io.mesh.SolutionFields;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.ProblemWriter;
import org.goafem.io.text.TextFiles;
import org.goafem.mesh.Domain;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.Source;
import org.jspecify.annotations.Nullable;

/** Saves the editor's draft as an ordinary problem file, mistakes in its formulas included. */
public final class ProblemSaving {
    private static final String FAILED = "The problem was not saved";
    private static final int MOST_COMMENTS_SHOWN = 6;

    /** The file that the drafts of a source were opened from or last saved to. */
    private record Home(Source source, Path file) {}

    private final EditorModel editor;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private @Nullable Home home;

    public ProblemSaving(EditorModel editor, Workspace workspace, Dialogs dialogs, RecentFiles recent) {
        this.editor = editor;
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.recent = recent;
        editor.onBegin(() -> workspace
                .document()
                .titleFileProperty()
                .set(workspace.document().fileProperty().get()));
    }

    /** Saves to the problem's own file, if it has one; tells whether it was saved. */
    public boolean save() {
        return saveTo(ownFile().or(this::choose));
    }

    public boolean saveAs() {
        return saveTo(choose());
    }

    /** Saves a copy to hand out, with the selected run's settings and, on request, without the reference value. */
    public void saveHomework() {
        Checked checked = editor.checkNow();
        boolean known = checked.draft().has(Draft.REFERENCE);
        int answer = !known
                ? 1
                : dialogs.choose(
                        "Hide the reference value?",
                        "A hidden value is left out of the homework’s file. Your own problem keeps it.",
                        "Hide it",
                        "Show it",
                        "Cancel");
        if (answer == 0 || answer == 1) {
            String stem = FileKinds.stem(checked.draft().text("title")) + "-homework";
            FileKinds.chooseTarget(dialogs, "Save as homework", stem, FileKinds.PROBLEM_EXTENSION, FileKinds.PROBLEMS)
                    .ifPresent(file -> writeHomework(
                            checked, answer == 0, file.toAbsolutePath().normalize()));
        }
    }

    /** The text is written afresh, since the lecturer's comments might give the answer away. */
    private void writeHomework(Checked checked, boolean hidden, Path file) {
        try {
            if (hidden && ownFile().filter(file::equals).isPresent()) {
                throw new InputException(
                        "This is the problem’s own file, which would lose its reference value. Choose another name.");
            }

            ProblemSpec spec = relocated(checked, file);
            SafeFiles.writeText(
                    file,
                    ProblemWriter.write((hidden ? spec.withoutReferences() : spec)
                            .with(
                                    Keys.ADAPT,
                                    editor.detachedProperty().get()
                                            ? spec.adapt()
                                            : Option.texts(workspace
                                                    .player()
                                                    .runSet()
                                                    .lead()
                                                    .settings()))));
            recent.add(file);
        } catch (InputException e) {
            dialogs.error(FAILED, String.valueOf(e.getMessage()));
        }
    }

    /** Asks about changes that are only in the editor, and tells whether they may now be given up. */
    public boolean mayDiscard() {
        if (!editor.unsavedProperty().get()) {
            return true;
        }
        int answer = dialogs.choose(
                "Save the problem in the editor?",
                "Its changes have been neither run nor saved.",
                "Save",
                "Don't save",
                "Cancel");
        return answer == 1 || (answer == 0 && save());
    }

    /** Notes that the editor's present source is this file. */
    void openedFrom(Path file) {
        home = new Home(editor.source(), file.toAbsolutePath().normalize());
    }

    private Optional<Path> ownFile() {
        return Optional.ofNullable(home)
                .filter(known -> known.source().equals(editor.source()))
                .map(Home::file);
    }

    private Optional<Path> choose() {
        String stem = ownFile()
                .map(FileNames::stem)
                .orElseGet(() -> FileKinds.stem(editor.draft().text("title")));
        return FileKinds.chooseTarget(
                dialogs, "Save the problem", stem, FileKinds.PROBLEM_EXTENSION, FileKinds.PROBLEMS);
    }

    private boolean saveTo(Optional<Path> target) {
        try {
            return target.isPresent() && write(target.get().toAbsolutePath().normalize());
        } catch (InputException e) {
            dialogs.error(FAILED, String.valueOf(e.getMessage()));
            return false;
        }
    }

    private boolean write(Path file) {
        Checked checked = editor.checkNow();

        ProblemSpec spec = relocated(checked, file);
        ProblemWriter.Update update = ProblemWriter.update(textToUpdate(file), spec);
        if (!update.lostComments().isEmpty() && !mayLose(update.lostComments())) {
            return false;
        }
        SafeFiles.writeText(file, update.text());
        editor.markSaved(checked.draft());
        openedFrom(file);
        recent.add(file);
        workspace.document().titleFileProperty().set(file);
        boolean nothingElse = workspace.document().fileProperty().get() == null
                && workspace.player().runSet().tracks().stream()
                        .allMatch(track -> track.rows().isEmpty());
        if (editor.isApplied(checked) && nothingElse) {
            workspace.document().markSaved();
        }
        return true;
    }

    /** The problem's own file is read again, since comments may have been added to it meanwhile. */
    private String textToUpdate(Path file) {
        return ownFile().filter(file::equals).filter(Files::isRegularFile).isPresent()
                ? TextFiles.read(file, ProblemFiles.MAX_BYTES)
                : editor.source().text();
    }

    private boolean mayLose(List<String> comments) {
        String list = comments.stream()
                .limit(MOST_COMMENTS_SHOWN)
                .map(comment -> Suggestions.quoted(comment.strip()))
                .collect(Collectors.joining("\n", "", comments.size() > MOST_COMMENTS_SHOWN ? "\n…" : ""));
        return dialogs.choose(
                        "Save without " + (comments.size() == 1 ? "this comment?" : "these comments?"),
                        "What they stand beside is no longer in the problem. All other comments are kept.\n\n" + list,
                        "Save without",
                        "Cancel")
                == 0;
    }

    /** The spec with its mesh file named from the new file's folder. A mesh that only a study has is written there. */
    private ProblemSpec relocated(Checked checked, Path file) {
        ProblemSpec spec = checked.spec()
                .orElseThrow(() -> new InputException("The domain has a mistake that no file can hold. "
                        + checked.mistakes().get(0).cause()));
        SafeFiles.checkWritable(file);
        Overwrites.checkSpares(file, ProblemFiles.meshFiles(editor.source().name(), spec.meshFile()));
        if (spec.meshFile().isEmpty()) {
            return spec;
        }
        DomainSpec.MeshFile named = new DomainSpec.MeshFile(spec.meshFile());
        Path mesh = named.resolve(editor.source().folder()).toAbsolutePath().normalize();
        if (Files.notExists(mesh) && checked.isDomainSound()) {
            mesh = writeMeshBeside(file, checked.domain());
        }
        Path folder = file.resolveSibling("");
        if (named.resolve(folder).normalize().equals(mesh)
                && spec.meshFile().equals(editor.source().spec().meshFile())) {
            return spec;
        }
        Path path = Objects.equals(folder.getRoot(), mesh.getRoot()) ? folder.relativize(mesh) : mesh;
        String text = path.toString().replace(File.separatorChar, '/');
        return spec.with(Keys.DOMAIN, spec.get(Keys.DOMAIN).with(Keys.MESH, text.isEmpty() ? "." : text));
    }

    private static Path writeMeshBeside(Path file, Domain domain) {
        Path mesh = file.resolveSibling(FileNames.stem(file) + ".msh");
        for (int number = 2; Files.exists(mesh); number++) {
            mesh = file.resolveSibling(FileNames.stem(file) + "-" + number + ".msh");
        }
        SolutionFields bare = new SolutionFields(domain, domain.mesh(), 1, List.of(), List.of());
        SafeFiles.write(mesh, out -> GmshWriter.write(bare, "", out));
        return mesh;
    }
}
