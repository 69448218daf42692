package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What is asked before the study or the window is given up, and what is done once the window is gone. */
public final class Closing {
    private final List<BooleanSupplier> studyGuards = new ArrayList<>();
    private final List<BooleanSupplier> windowGuards = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();

    public void guardStudy(BooleanSupplier mayDiscard) {
        studyGuards.add(mayDiscard);
    }

    /** Adds a question about work that outlasts a study. */
    public void guardWindow(BooleanSupplier mayDiscard) {
        windowGuards.add(mayDiscard);
    }

    public void onClosed(Runnable listener) {
        listeners.add(listener);
    }

    public boolean mayDiscardStudy() {
        return studyGuards.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    public boolean mayCloseWindow() {
        return windowGuards.stream().allMatch(BooleanSupplier::getAsBoolean) && mayDiscardStudy();
    }

    public void closed() {
        listeners.forEach(Runnable::run);
    }
}
