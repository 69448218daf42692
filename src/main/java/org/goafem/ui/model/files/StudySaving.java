package org.goafem.ui.model.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.io.Overwrites;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Workspace;

/** Saves the workspace as a study. */
public final class StudySaving {
    private static final String FAILED = "The study was not saved";

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private final FileTasks tasks;
    /** For each file, the number of the last save that reached it. */
    private final Map<Path, Long> written = new HashMap<>();

    private long asked;

    public StudySaving(Workspace workspace, Dialogs dialogs, RecentFiles recent, FileTasks tasks) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.recent = recent;
        this.tasks = tasks;
    }

    public void save() {
        target().ifPresent(this::saveInBackground);
    }

    public void saveAs() {
        choose().ifPresent(this::saveInBackground);
    }

    /** Asks about unsaved work, and tells whether the study may now be given up. */
    public boolean mayDiscard() {
        if (!workspace.document().worthSavingProperty().get()) {
            return true;
        }
        Path file = workspace.document().fileProperty().get();
        int answer = dialogs.choose(
                file == null ? "Save this study?" : "Save the changes to " + file.getFileName() + "?",
                "A study keeps the problem with its runs and the view.",
                "Save",
                "Don't save",
                "Cancel");
        return answer == 1 || (answer == 0 && target().filter(this::saveAtOnce).isPresent());
    }

    private Optional<Path> target() {
        return Optional.ofNullable(workspace.document().fileProperty().get()).or(this::choose);
    }

    private Optional<Path> choose() {
        Path file = workspace.document().fileProperty().get();
        String stem = file == null ? FileKinds.stem(workspace.problem().spec().title()) : FileNames.stem(file);
        return FileKinds.chooseTarget(dialogs, "Save the study", stem, StudyFile.EXTENSION, FileKinds.STUDIES);
    }

    private void saveInBackground(Path file) {
        Study study = workspace.toStudy();
        long revision = workspace.document().revisionProperty().get();
        long number = ++asked;
        List<Path> inputs = workspace.inputs();
        tasks.run(
                () -> write(study, file, number, inputs),
                saved -> noteSaved(study, saved, revision),
                cause -> dialogs.error(FAILED, cause));
    }

    /** The study is about to go, and the program may end, so this waits for the disk. */
    private boolean saveAtOnce(Path file) {
        Study study = workspace.toStudy();
        try {
            noteSaved(
                    study,
                    write(study, file, ++asked, workspace.inputs()),
                    workspace.document().revisionProperty().get());
            return true;
        } catch (InputException e) {
            dialogs.error(FAILED, String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Of two saves in quick succession the earlier may reach the disk last, and must then not replace the later. */
    private synchronized Path write(Study study, Path file, long number, List<Path> inputs) {
        Overwrites.checkSpares(file, inputs);
        if (number > written.getOrDefault(file, 0L)) {
            StudyFile.write(study, file);
            written.put(file, number);
        }
        return file;
    }

    /** A run may have gone on while the file was written, or another study may have been opened. */
    private void noteSaved(Study study, Path file, long revision) {
        recent.add(file);
        if (study.problem().equals(workspace.problem())) {
            workspace.document().fileProperty().set(file);
            workspace.document().titleFileProperty().set(file);
        }
        if (revision == workspace.document().revisionProperty().get()) {
            workspace.document().markSaved();
        }
    }
}
