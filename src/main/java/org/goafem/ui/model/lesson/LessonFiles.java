package org.goafem.ui.model.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Banners;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.files.FileKinds;
import org.jspecify.annotations.Nullable;

/** Opens and saves lessons, and asks before a changed one is given up. */
public final class LessonFiles {
    public static final Dialogs.FileKind KIND = Dialogs.FileKind.of("Lessons", "*." + LessonReader.EXTENSION);

    private final LessonPlayer player;
    private final Dialogs dialogs;
    private final Banners banners;
    private @Nullable Path file;

    public LessonFiles(LessonPlayer player, Dialogs dialogs, Banners banners) {
        this.player = player;
        this.dialogs = dialogs;
        this.banners = banners;
    }

    public void chooseAndOpen() {
        dialogs.chooseOpen("Open a lesson", List.of(KIND)).ifPresent(this::open);
    }

    /** Tells whether the lesson of a file was opened. */
    public boolean open(Path path) {
        try {
            return open(LessonReader.read(path), path);
        } catch (InputException refused) {
            dialogs.error(path.getFileName() + " was not opened", String.valueOf(refused.getMessage()));
            return false;
        }
    }

    public void open(Lesson.Shipped shipped) {
        open(shipped.read(), null);
    }

    private boolean open(Lesson lesson, @Nullable Path from) {
        boolean opened = mayDiscard() && player.open(lesson);
        file = opened ? from : file;
        return opened;
    }

    public void close() {
        if (mayDiscard()) {
            player.close();
            file = null;
        }
    }

    /** Asks for a file, and tells whether the lesson is in it. */
    public boolean save() {
        player.editing.set(false);
        Optional<Lesson> lesson = player.lesson();
        Optional<Path> target = lesson.flatMap(
                known -> FileKinds.chooseTarget(dialogs, "Save the lesson", stem(), LessonReader.EXTENSION, KIND));
        if (target.isEmpty()) {
            return false;
        }
        try {
            LessonWriter.write(lesson.orElseThrow(), target.get());
        } catch (InputException refused) {
            dialogs.error("The lesson was not saved", String.valueOf(refused.getMessage()));
            return false;
        }
        file = target.get();
        player.markSaved();
        banners.show(new Banner("lesson", Banner.Kind.INFO, "Saved " + file + "."));
        return true;
    }

    /** A name for the lesson's files. */
    public String stem() {
        return file != null
                ? FileNames.stem(file)
                : FileKinds.stem(player.lesson().map(Lesson::title).orElse(""));
    }

    /** Asks about unsaved changes, and tells whether the lesson may now be given up. */
    public boolean mayDiscard() {
        player.editing.set(false);
        if (!player.unsavedProperty().get()) {
            return true;
        }
        int answer = dialogs.choose("Save this lesson?", "Its scenes have changed.", "Save", "Don't save", "Cancel");
        return answer == 1 || (answer == 0 && save());
    }
}
