package org.goafem.ui.controller;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import org.goafem.ui.view.Look;

/** Loads the views of {@code resources/fxml}. */
public final class Fxml {
    private Fxml() {}

    /** The view with this name. The controllers are those that it and the views within it name, each made by the caller. */
    public static Parent load(String name, Object... controllers) {
        FXMLLoader loader = new FXMLLoader(Look.resource("/fxml/" + name + ".fxml"));
        loader.setControllerFactory(type -> Stream.of(controllers)
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " needs a " + type.getSimpleName())));
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
