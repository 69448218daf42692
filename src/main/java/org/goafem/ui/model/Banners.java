package org.goafem.ui.model;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The messages that have not been dismissed, oldest first. None is there twice. */
public final class Banners {
    private final ObservableList<Banner> banners = FXCollections.observableArrayList();
    private final ObservableList<Banner> shown = FXCollections.unmodifiableObservableList(banners);

    public ObservableList<Banner> shown() {
        return shown;
    }

    public void show(Banner banner) {
        banners.removeIf(
                old -> old.key().equals(banner.key()) || old.text().equals(banner.text()) || isMereNotice(old));
        banners.add(banner);
    }

    public void dismissNewest() {
        banners.remove(banners.size() - 1);
    }

    public void dismiss(String key) {
        banners.removeIf(banner -> banner.key().equals(key));
    }

    /** A newer message takes the place of such a one, which would be stale by the time that its turn came again. */
    private static boolean isMereNotice(Banner banner) {
        return banner.kind() == Banner.Kind.INFO
                && !banner.lasting()
                && banner.choices().isEmpty();
    }
}
