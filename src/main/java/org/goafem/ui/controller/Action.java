package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** Something the user can do. Its menu item, keys, buttons and line in the sheet of shortcuts all derive from this. */
public final class Action {
    /** The menus, from left to right. */
    public enum Menu {
        FILE,
        EDIT,
        VIEW,
        RUN,
        LESSON,
        HELP
    }

    final String id;
    final String text;
    final Menu menu;
    final int group;
    final List<KeyCombination> keys = new ArrayList<>();
    final BooleanProperty enabled = new SimpleBooleanProperty(true);

    @Nullable
    ObservableValue<Boolean> selected;

    @Nullable
    String submenu;

    @Nullable
    String icon;

    private final Runnable effect;

    private Action(String id, String text, Menu menu, int group, Runnable effect) {
        this.id = id;
        this.text = text;
        this.menu = menu;
        this.group = group;
        this.effect = effect;
    }

    /**
     * An action in a menu, whose groups are sorted by number and set apart by lines.
     *
     * @param id also the id of its button; its menu item has the id {@code menu-} and this
     */
    public static Action of(String id, String text, Menu menu, int group, Runnable effect) {
        return new Action(id, text, menu, group, effect);
    }

    /** Switches a flag, and is ticked while that is set. */
    public static Action toggle(String id, String text, Menu menu, int group, BooleanProperty flag) {
        return of(id, text, menu, group, () -> flag.set(!flag.get())).selectedWhen(flag);
    }

    /** The id of the action that chooses a constant, such as {@code plot-goal-error}. */
    public static String idOf(String kind, Enum<?> constant) {
        return kind + "-" + constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Adds a key such as {@code Shortcut+S}. The menu shows the first. */
    public Action key(String combination) {
        keys.add(KeyCombination.valueOf(combination));
        return this;
    }

    /** Sets a Feather icon such as {@code fth-save}. */
    public Action icon(String literal) {
        icon = literal;
        return this;
    }

    public Action enabledWhen(ObservableValue<Boolean> condition) {
        enabled.bind(condition);
        return this;
    }

    public Action selectedWhen(ObservableValue<Boolean> condition) {
        selected = condition;
        return this;
    }

    /** Puts it into a submenu, or with a title such as {@code Strategy/More} into one within another. */
    public Action inSubmenu(String title) {
        submenu = title;
        return this;
    }

    /** Does it, if it is enabled. */
    public void fire() {
        if (enabled.get()) {
            effect.run();
        }
    }

    public String id() {
        return id;
    }

    /** The text without the dots that announce a dialog. */
    String name() {
        return text.replace("…", "");
    }
}
