package org.goafem.ui.controller;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The page, such as the editor or the gallery, that covers all but the menus and the messages. */
public final class Pages {
    private final ReadOnlyObjectWrapper<@Nullable Node> shown = new ReadOnlyObjectWrapper<>();

    /** Plain keys such as Space are the page's own until it is closed. */
    public void show(Node page) {
        shown.set(page);
    }

    public void close() {
        shown.set(null);
    }

    public ReadOnlyObjectProperty<@Nullable Node> shownProperty() {
        return shown.getReadOnlyProperty();
    }
}
