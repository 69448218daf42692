package org.goafem.ui.model.files;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.goafem.base.InputException;

/** Reads and writes files in the background, and brings the result or the refusal back to the UI thread. */
public final class FileTasks {
    private final Executor background;
    private final Executor ui;
    private final ReadOnlyIntegerWrapper underWay = new ReadOnlyIntegerWrapper();

    public FileTasks(Executor background, Executor ui) {
        this.background = background;
        this.ui = ui;
    }

    public ReadOnlyIntegerProperty underWayProperty() {
        return underWay.getReadOnlyProperty();
    }

    /** An {@link InputException} of the task, or of taking its result, goes to {@code refused} as its message. */
    <T> void run(Supplier<T> task, Consumer<T> done, Consumer<String> refused) {
        underWay.set(underWay.get() + 1);
        background.execute(() -> {
            Runnable reply = () -> {};
            try {
                T result = task.get();
                reply = () -> done.accept(result);
            } catch (InputException e) {
                reply = () -> refused.accept(String.valueOf(e.getMessage()));
            } finally {
                Runnable chosen = reply;
                ui.execute(() -> deliver(chosen, refused));
            }
        });
    }

    private void deliver(Runnable reply, Consumer<String> refused) {
        try {
            reply.run();
        } catch (InputException e) {
            refused.accept(String.valueOf(e.getMessage()));
        } finally {
            underWay.set(underWay.get() - 1);
        }
    }
}
