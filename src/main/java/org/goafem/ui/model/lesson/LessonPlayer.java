package org.goafem.ui.model.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.io.study.Study;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.ComputedScene;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.model.Scene;
import org.goafem.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** Walks through a lesson and edits it. The window stays live: a scene only sets where it starts from. */
public final class LessonPlayer {
    private static final String BANNER = "lesson";
    private static final String OFFER = "lesson-offer";

    /** A scene of the lesson, by its number from 0. */
    public record Place(Lesson lesson, int index) {
        public Lesson.Entry entry() {
            return lesson.entries().get(index);
        }

        public boolean isLast() {
            return index == lesson.entries().size() - 1;
        }
    }

    /** A scene that is computed, or on its way. */
    private record Job(Work work, CompletableFuture<ComputedScene> result) {}

    /** Whether the words of the scene on show are being typed. */
    public final BooleanProperty editing = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final PanelChoice panels;
    private final BooleanSupplier mayDiscard;
    private final BooleanSupplier draftUnsaved;
    private final Executor background;
    private final Executor ui;
    private final ReadOnlyObjectWrapper<Optional<Place>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final Map<Scene, Job> jobs = new HashMap<>();

    /** The place asked for last, which may not be on show yet. */
    private Optional<Place> wanted = Optional.empty();

    /** The count of the studies opened when a scene was last shown. While that is the present one, the window holds a scene. */
    private long sceneOpening = -1;

    /**
     * A player with no lesson.
     *
     * @param mayDiscard asks the user before a scene replaces unsaved work of their own
     * @param draftUnsaved whether the editor has such work, which a scene cannot set aside
     */
    public LessonPlayer(
            Workspace workspace,
            PanelChoice panels,
            BooleanSupplier mayDiscard,
            BooleanSupplier draftUnsaved,
            Executor background,
            Executor ui) {
        this.draftUnsaved = draftUnsaved;
        this.workspace = workspace;
        this.panels = panels;
        this.mayDiscard = mayDiscard;
        this.background = background;
        this.ui = ui;
    }

    /** Empty while no lesson is open. */
    public ReadOnlyObjectProperty<Optional<Place>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    public Optional<Lesson> lesson() {
        return shown.get().map(Place::lesson);
    }

    /** Whether the scene asked for last is still being computed. */
    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty unsavedProperty() {
        return unsaved.getReadOnlyProperty();
    }

    /** Shows the first scene of a lesson in place of the present one, unless the user keeps their work. */
    public boolean open(Lesson lesson) {
        boolean going = go(new Place(lesson, 0));
        unsaved.set(unsaved.get() && !going);
        return going;
    }

    public void next() {
        wanted.filter(place -> !place.isLast()).ifPresent(place -> goTo(place.index() + 1));
    }

    public void back() {
        wanted.filter(place -> place.index() > 0).ifPresent(place -> goTo(place.index() - 1));
    }

    /** Going to the scene on show sets it up afresh. */
    public void goTo(int index) {
        // Words that are being typed are taken first.
        editing.set(false);
        wanted.ifPresent(place -> go(new Place(place.lesson(), index)));
    }

    /** Stays at the scene on show, and gives up the one that is being computed. */
    public void cancel() {
        wanted = shown.get();
        busy.set(false);
        keepOnly(List.of());
    }

    /** Leaves the window as it is, without the caption. */
    public void close() {
        editing.set(false);
        shown.set(Optional.empty());
        cancel();
        unsaved.set(false);
        panels.choose(Set.of());
    }

    /** Adds the present view after the scene on show, or begins a lesson with it, and lets its words be typed. */
    public void addScene() {
        editing.set(false);
        present().ifPresent(scene -> {
            Lesson.Entry entry = new Lesson.Entry("", "", scene);
            Place place = shown.get()
                    .orElse(new Place(new Lesson(workspace.problem().problem().title(), List.of()), -1));
            change(place.lesson().edited(entries -> entries.add(place.index() + 1, entry)), place.index() + 1);
            editing.set(true);
        });
    }

    /** Keeps the words of the scene on show, and takes the present view for it. */
    public void replaceScene() {
        present().ifPresent(scene -> replace(old -> new Lesson.Entry(old.title(), old.caption(), scene)));
    }

    public void setWords(String title, String caption) {
        replace(old -> new Lesson.Entry(title.strip(), caption.strip(), old.scene()));
    }

    public void rename(String title) {
        shown.get()
                .ifPresent(
                        place -> change(new Lesson(title.strip(), place.lesson().entries()), place.index()));
    }

    /** Moves the scene on show so many places towards the end, as far as it can go. */
    public void moveScene(int places) {
        editing.set(false);
        shown.get().ifPresent(place -> {
            int to = Math.max(0, Math.min(place.lesson().entries().size() - 1, place.index() + places));
            change(place.lesson().edited(entries -> entries.add(to, entries.remove(place.index()))), to);
        });
    }

    /** Removes the scene on show, unless it is the only one, and offers to put it back. */
    public void removeScene() {
        editing.set(false);
        shown.get().filter(place -> place.lesson().entries().size() > 1).ifPresent(place -> {
            Lesson shorter = place.lesson().edited(entries -> entries.remove(place.index()));
            if (go(new Place(shorter, Math.max(0, place.index() - 1)))) {
                unsaved.set(true);
                offer("The scene was removed.", "Put it back", () -> go(place));
            }
        });
    }

    void markSaved() {
        unsaved.set(false);
    }

    private Optional<Scene> present() {
        try {
            return Optional.of(Scene.of(workspace, panels));
        } catch (InputException refused) {
            workspace.banners().show(new Banner(BANNER, Banner.Kind.ERROR, String.valueOf(refused.getMessage())));
            return Optional.empty();
        }
    }

    private void replace(UnaryOperator<Lesson.Entry> change) {
        shown.get()
                .ifPresent(place -> change(
                        place.lesson().edited(entries -> entries.set(place.index(), change.apply(place.entry()))),
                        place.index()));
    }

    /** Takes an edited lesson whose scene at an index is what the window shows already. */
    private void change(Lesson lesson, int index) {
        unsaved.set(unsaved.get() || !lesson().equals(Optional.of(lesson)));
        wanted = Optional.of(new Place(lesson, index));
        shown.set(wanted);
        busy.set(false);
    }

    private boolean go(Place place) {
        if ((!holdsScene() || draftUnsaved.getAsBoolean()) && !busy.get() && !mayDiscard.getAsBoolean()) {
            return false;
        }
        editing.set(false);
        wanted = Optional.of(place);
        busy.set(true);
        workspace.banners().dismiss(BANNER);
        workspace.banners().dismiss(OFFER);
        List<Lesson.Entry> entries = place.lesson().entries();
        keepOnly(entries.subList(Math.max(0, place.index() - 1), Math.min(entries.size(), place.index() + 2)));
        Job job = job(place.entry().scene());
        var unused = job.result()
                .whenCompleteAsync(
                        (computed, failure) -> {
                            if (busy.get()
                                    && wanted.equals(Optional.of(place))
                                    && !job.work().isCancelled()) {
                                arrive(place, computed, failure);
                            }
                        },
                        ui);
        return true;
    }

    /** A scene that cannot be computed still shows its words, so that the lesson can go on past it. */
    private void arrive(Place place, @Nullable ComputedScene computed, @Nullable Throwable failure) {
        try {
            if (computed != null) {
                setWorkAside();
                computed.showIn(workspace, panels);
                workspace.document().markSaved();
                sceneOpening = workspace.openings();
            } else if (failure != null) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                jobs.remove(place.entry().scene());
                workspace
                        .banners()
                        .show(new Banner(
                                BANNER,
                                Banner.Kind.ERROR,
                                "Scene " + (place.index() + 1) + " cannot be shown. "
                                        + Objects.requireNonNullElse(cause.getMessage(), cause.toString())));
            }
        } finally {
            shown.set(wanted);
            busy.set(false);
        }
        if (!place.isLast()) {
            job(place.lesson().entries().get(place.index() + 1).scene());
        }
    }

    /** A question would hold up the lecture, so what was done within a scene is left with an offer to return to it. */
    private void setWorkAside() {
        if (holdsScene() && workspace.document().worthSavingProperty().get()) {
            Study study = workspace.toStudy();
            offer("Your changes to the last scene were set aside.", "Bring them back", () -> {
                workspace.open(study);
                workspace.document().markUnsaved();
            });
        }
    }

    private boolean holdsScene() {
        return wanted.isPresent()
                && sceneOpening == workspace.openings()
                && workspace.document().fileProperty().get() == null;
    }

    private void offer(String text, String button, Runnable action) {
        workspace
                .banners()
                .show(new Banner(OFFER, Banner.Kind.INFO, text, List.of(new Banner.Choice(button, action)), false));
    }

    private Job job(Scene scene) {
        return jobs.computeIfAbsent(scene, key -> {
            Work work = Work.onAllCores();
            return new Job(
                    work,
                    CompletableFuture.supplyAsync(() -> ComputedScene.of(scene, workspace.cache(), work), background));
        });
    }

    private void keepOnly(List<Lesson.Entry> entries) {
        List<Scene> kept = entries.stream().map(Lesson.Entry::scene).toList();
        jobs.forEach((scene, job) -> {
            if (!kept.contains(scene)) {
                job.work().cancel();
            }
        });
        jobs.keySet().retainAll(kept);
    }
}
