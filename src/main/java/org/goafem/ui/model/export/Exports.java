package org.goafem.ui.model.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.goafem.adapt.LevelCache;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.export.PaperFigures;
import org.goafem.io.Overwrites;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Banners;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.files.FileKinds;
import org.goafem.ui.model.lesson.Lesson;
import org.goafem.ui.model.lesson.LessonSlides;

/** Carries out exports in the background, and reports on them in a banner. */
public final class Exports {
    private static final String BANNER = "export";

    /** Where copies go. */
    public interface Clipboard {
        void put(BufferedImage image);

        void put(String text);
    }

    /** Work that ends in something to do on the UI thread. */
    private interface Task {
        Runnable run(Work work);
    }

    private final Dialogs dialogs;
    private final Banners banners;
    private final Clipboard clipboard;
    private final Executor background;
    private final Executor ui;
    private final Set<Work> running = new HashSet<>();

    public Exports(Dialogs dialogs, Banners banners, Clipboard clipboard, Executor background, Executor ui) {
        this.dialogs = dialogs;
        this.banners = banners;
        this.clipboard = clipboard;
        this.background = background;
        this.ui = ui;
    }

    /** Asks for a file, and writes it unless it is one of the inputs. */
    public void save(ExportJob job, String suggestedStem, List<Path> inputs) {
        Format format = job.format();
        Dialogs.FileKind kind = Dialogs.FileKind.of(format.label(), "*." + format.extension);
        FileKinds.chooseTarget(dialogs, "Export", suggestedStem, format.extension, kind)
                .ifPresent(file -> start("Writing " + file.getFileName() + "…", work -> {
                    Overwrites.checkSpares(file, inputs);
                    List<String> notices = job.withClaims(work).write(file, work);
                    return () -> tell(String.join(
                            " ",
                            Stream.concat(Stream.of("Saved " + file + "."), notices.stream())
                                    .toList()));
                }));
    }

    /** Copies a figure as a picture, and a table as text. */
    public void copy(ExportJob job) {
        String done = "The " + job.subject().label().toLowerCase(Locale.ROOT) + " is on the clipboard.";
        Optional<String> obstacle = job.obstacle();
        if (obstacle.isPresent()) {
            tell(obstacle.get());
        } else if (job.subject().isFigure()) {
            start("Drawing…", work -> {
                BufferedImage image = job.withClaims(work).figure(work).image(work);
                return () -> {
                    clipboard.put(image);
                    tell(done);
                };
            });
        } else {
            clipboard.put(job.pasteable());
            tell(done);
        }
    }

    /** Asks for a folder, and recomputes the paper's three figures into it. */
    public void paperFigures() {
        dialogs.chooseFolder("Folder for the paper's figures")
                .ifPresent(folder -> start("Computing the paper's figures…", work -> {
                    PaperFigures.write(folder, work, step -> ui.execute(() -> showProgress(step + "…", work)));
                    return () -> tell("Saved figure-1.pdf to figure-3.pdf in " + folder + ", with their tables.");
                }));
    }

    /** Asks for a file, and writes a lesson into it as Beamer slides. */
    public void slides(Lesson lesson, String suggestedStem, LevelCache cache) {
        FileKinds.chooseTarget(
                        dialogs,
                        "Export the lesson",
                        suggestedStem,
                        "tex",
                        Dialogs.FileKind.of("Beamer slides", "*.tex"))
                .ifPresent(file -> start("Writing " + file.getFileName() + "…", work -> {
                    List<String> notices = LessonSlides.write(lesson, file, cache, work);
                    return () -> tell(
                            ("Saved " + file + ", with its figures beside it. " + String.join(" ", notices)).strip());
                }));
    }

    public void cancelAll() {
        running.forEach(Work::cancel);
    }

    private void start(String progress, Task task) {
        Work work = Work.onAllCores();
        running.add(work);
        showProgress(progress, work);
        background.execute(() -> {
            Runnable ending = () -> banners.dismiss(BANNER);
            try {
                ending = task.run(work);
            } catch (CancellationException e) {
                ending = () -> tell("The export was cancelled.");
            } catch (InputException | ComputationException e) {
                ending = () -> fail(String.valueOf(e.getMessage()));
            } catch (OutOfMemoryError e) {
                ending = () ->
                        fail("There is not enough memory for this export. Try a smaller size or a coarser level.");
            } finally {
                ui.execute(() -> running.remove(work));
                ui.execute(ending);
            }
        });
    }

    private void showProgress(String text, Work work) {
        if (!work.isCancelled()) {
            banners.show(new Banner(
                    BANNER, Banner.Kind.INFO, text, List.of(new Banner.Choice("Cancel", work::cancel)), true));
        }
    }

    private void tell(String text) {
        banners.show(new Banner(BANNER, Banner.Kind.INFO, text));
    }

    private void fail(String message) {
        banners.show(new Banner(BANNER, Banner.Kind.ERROR, message));
    }
}
