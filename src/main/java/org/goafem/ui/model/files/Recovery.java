package org.goafem.ui.model.files;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.EditorModel;

/** Keeps a copy of unsaved work while the window is open, and offers the copy that a crash has left behind. */
public final class Recovery {
    private static final String OFFER = "recovery";
    private static final String TROUBLE = "recovery-trouble";
    private static final long LEAST_PAUSE_MILLIS = 2000;
    /** A large study is copied less often, so that copying takes at most this share of the time. */
    private static final double TIME_SHARE = 0.05;

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH);

    private final Workspace workspace;
    private final EditorModel editor;
    private final RecoveryStore store;
    private final FileTasks tasks;
    private final LongFunction<Executor> later;
    private final BooleanSupplier mayDiscard;
    private long pause = LEAST_PAUSE_MILLIS;
    private boolean due;
    private boolean changed;
    private boolean warned;

    /**
     * Begins to watch the workspace and the editor.
     *
     * @param later gives an executor that runs on the UI thread after so many milliseconds
     */
    public Recovery(
            Workspace workspace,
            EditorModel editor,
            Path folder,
            FileTasks tasks,
            LongFunction<Executor> later,
            BooleanSupplier mayDiscard) {
        this.workspace = workspace;
        this.editor = editor;
        this.tasks = tasks;
        this.later = later;
        this.mayDiscard = mayDiscard;
        store = new RecoveryStore(folder);
        workspace.document().revisionProperty().addListener((source, old, now) -> schedule());
        workspace.document().dirtyProperty().addListener((source, old, now) -> schedule());
        editor.history().presentProperty().addListener((source, old, now) -> schedule());
        editor.unsavedProperty().addListener((source, old, now) -> schedule());
    }

    /** Shows a banner if a crash has left work behind. Work that is neither restored nor discarded is offered again. */
    public void offer() {
        tasks.run(store::claimAbandoned, found -> found.ifPresent(this::offer), this::warn);
    }

    /** Removes this window's copy, since its work has been saved or given up. */
    public void close() {
        store.close();
    }

    private void schedule() {
        changed = true;
        if (!due) {
            due = true;
            later.apply(pause).execute(this::keep);
        }
    }

    private void keep() {
        changed = false;
        boolean unsaved = workspace.document().dirtyProperty().get()
                || editor.unsavedProperty().get();
        Optional<Study> study = unsaved ? Optional.of(workspace.toStudy()) : Optional.empty();
        Properties notes = RecoveryNotes.of(workspace, editor);
        tasks.run(
                () -> {
                    long start = System.nanoTime();
                    study.ifPresentOrElse(kept -> store.keep(kept, notes), store::forget);
                    return (System.nanoTime() - start) / 1e6;
                },
                millis -> kept(Math.round(millis / TIME_SHARE)),
                cause -> {
                    warn(cause);
                    kept(pause);
                });
    }

    private void kept(long nextPause) {
        pause = Math.max(LEAST_PAUSE_MILLIS, nextPause);
        due = false;
        if (changed) {
            schedule();
        }
    }

    private void offer(RecoveryStore.Slot slot) {
        String text = "The program ended without saving " + RecoveryNotes.subject(slot.notes()) + ". Its state of "
                + WHEN.format(slot.savedAt().atZone(ZoneId.systemDefault())) + " was kept.";
        List<Banner.Choice> choices = List.of(
                new Banner.Choice("Restore", () -> restore(slot)), new Banner.Choice("Discard", () -> discard(slot)));
        workspace.banners().show(new Banner(OFFER, Banner.Kind.INFO, text, choices, true));
    }

    private void restore(RecoveryStore.Slot slot) {
        tasks.run(
                () -> StudyFile.read(slot.study(), workspace.cache()),
                study -> {
                    if (mayDiscard.getAsBoolean()) {
                        workspace.open(study);
                        RecoveryNotes.restore(slot.notes(), workspace, editor);
                        store.adopt(slot);
                        offer();
                    } else {
                        offer(slot);
                    }
                },
                cause -> workspace
                        .banners()
                        .show(new Banner(
                                OFFER,
                                Banner.Kind.ERROR,
                                "The kept state cannot be restored. " + cause,
                                List.of(new Banner.Choice("Discard", () -> discard(slot))),
                                true)));
    }

    private void discard(RecoveryStore.Slot slot) {
        tasks.run(
                () -> {
                    store.discard(slot);
                    return store.claimAbandoned();
                },
                next -> next.ifPresent(this::offer),
                this::warn);
    }

    private void warn(String cause) {
        if (!warned) {
            warned = true;
            workspace
                    .banners()
                    .show(new Banner(TROUBLE, Banner.Kind.WARNING, "Unsaved work will not survive a crash. " + cause));
        }
    }
}
