package org.goafem.ui.model.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.goafem.adapt.Option;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.io.text.TextFiles;
import org.goafem.mesh.Domain;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.Source;
import org.goafem.ui.model.lesson.LessonReader;

/** Opens studies, problems and meshes. Unsaved work is asked about only once a file has proved readable. */
public final class Opening {
    private final Workspace workspace;
    private final EditorModel editor;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private final FileTasks tasks;
    private final ProblemSaving problems;
    private final Predicate<Path> lessonOpener;
    private final BooleanSupplier mayDiscard;

    public Opening(
            Workspace workspace,
            EditorModel editor,
            Dialogs dialogs,
            RecentFiles recent,
            FileTasks tasks,
            ProblemSaving problems,
            Predicate<Path> lessonOpener,
            BooleanSupplier mayDiscard) {
        this.lessonOpener = lessonOpener;
        this.workspace = workspace;
        this.editor = editor;
        this.dialogs = dialogs;
        this.recent = recent;
        this.tasks = tasks;
        this.problems = problems;
        this.mayDiscard = mayDiscard;
    }

    public void newProblem() {
        edit(Source.blank());
    }

    public void chooseAndOpen() {
        dialogs.chooseOpen(
                        "Open",
                        List.of(
                                FileKinds.READABLE,
                                FileKinds.STUDIES,
                                FileKinds.PROBLEMS,
                                FileKinds.MESHES,
                                FileKinds.ALL))
                .ifPresent(this::open);
    }

    public void chooseMesh() {
        dialogs.chooseOpen("Import a mesh", List.of(FileKinds.MESHES, FileKinds.ALL))
                .ifPresent(this::importMesh);
    }

    /** Lays the runs of a study over the chart. */
    public void chooseOverlay() {
        dialogs.chooseOpen("Lay a study over the chart", List.of(FileKinds.STUDIES))
                .ifPresent(file -> tasks.run(
                        () -> StudyFile.read(file, workspace.cache()),
                        study -> overlay(study, file),
                        cause -> refuse(file, cause)));
    }

    /** Opens a file by its extension; what is no study, lesson or mesh is read as a problem. */
    public void open(Path file) {
        if (StudyFile.isStudy(file)) {
            tasks.run(
                    () -> StudyFile.read(file, workspace.cache()),
                    study -> show(study, file),
                    cause -> refuse(file, cause));
        } else if (FileNames.extension(file).equals(LessonReader.EXTENSION)) {
            if (lessonOpener.test(file)) {
                recent.add(file);
            }
        } else if (FileKinds.isMesh(file)) {
            importMesh(file);
        } else {
            tasks.run(() -> readProblem(file), Runnable::run, cause -> refuse(file, cause));
        }
    }

    private void importMesh(Path file) {
        tasks.run(() -> MeshFiles.read(file), domain -> show(domain, file), cause -> refuse(file, cause));
    }

    /** Reads in the background, and gives what is then to be done on the UI thread. */
    private Runnable readProblem(Path file) {
        try {
            LoadedProblem problem = ProblemFiles.open(file.toString(), Map.of());
            return () -> show(problem, file);
        } catch (InputException fault) {
            if (!Files.isRegularFile(file)) {
                throw fault;
            }
            // These throw in turn if the fault is none that the editor's fields could show.
            Source source = Source.read(file.toString(), TextFiles.read(file, ProblemFiles.MAX_BYTES));
            Option.settings(source.spec().adapt());
            return () -> offerToMend(source, file, String.valueOf(fault.getMessage()));
        }
    }

    private void show(Study study, Path file) {
        if (mayDiscard.getAsBoolean()) {
            workspace.open(study);
            workspace.document().fileProperty().set(file);
            recent.add(file);
        }
    }

    private void show(LoadedProblem problem, Path file) {
        if (mayDiscard.getAsBoolean()) {
            workspace.open(problem);
            problems.openedFrom(file);
            recent.add(file);
        }
    }

    /** A mesh becomes the domain of the problem in the editor or, if that is closed, of a new one. */
    private void show(Domain domain, Path file) {
        if (!editor.openProperty().get()) {
            if (!edit(Source.blank())) {
                return;
            }
            editor.type("title", FileNames.stem(file));
        }
        editor.useMesh(file, domain);
        recent.add(file);
    }

    private void offerToMend(Source source, Path file, String fault) {
        if (dialogs.choose(file.getFileName() + " has a mistake", fault, "Mend it in the editor", "Cancel") == 0
                && edit(source)) {
            problems.openedFrom(file);
            recent.add(file);
        }
    }

    private boolean edit(Source source) {
        if (!mayDiscard.getAsBoolean()) {
            return false;
        }
        editor.detach(source);
        editor.openProperty().set(true);
        return true;
    }

    private void overlay(Study study, Path file) {
        if (study.runs().stream().allMatch(saved -> saved.run().rows().isEmpty())) {
            throw new InputException(file + " has no finished level, so there is nothing to lay over the chart.");
        }
        workspace.runs().overlay(study, FileNames.stem(file));
    }

    private void refuse(Path file, String cause) {
        if (Files.notExists(file)) {
            recent.remove(file);
        }
        dialogs.error(file.getFileName() + " was not opened", cause);
    }
}
