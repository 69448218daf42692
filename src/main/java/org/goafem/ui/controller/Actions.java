package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.goafem.ui.view.KeyNames;
import org.kordamp.ikonli.javafx.FontIcon;

/** The registry of actions, which keeps the menus in step with them. */
public final class Actions {
    /** Stands for a line among the names that fill a menu button. */
    static final String SEPARATOR = "-";

    private record Placed(int group, MenuItem item) {}

    private final Map<String, Action> actions = new LinkedHashMap<>();
    private final Map<Action.Menu, Menu> menus = new EnumMap<>(Action.Menu.class);
    private final Map<Action.Menu, List<Placed>> contents = new EnumMap<>(Action.Menu.class);
    private final Map<String, Menu> submenus = new HashMap<>();

    public void add(Action action) {
        if (actions.putIfAbsent(action.id, action) != null) {
            throw new IllegalArgumentException("Two actions have the id " + action.id);
        }
        String title = action.submenu;
        if (title == null) {
            place(action.menu, action.group, item(action));
        } else {
            String[] path = title.split("/", 2);
            addBelow(
                    submenus.computeIfAbsent(path[0], key -> newSubmenu(action, key))
                            .getItems(),
                    action,
                    item(action));
        }
    }

    /** Adds a submenu whose items the caller keeps up to date. */
    public void addSubmenu(Action.Menu menu, int group, Menu submenu) {
        place(menu, group, submenu);
    }

    public Action get(String id) {
        Action action = actions.get(id);
        if (action == null) {
            throw new IllegalArgumentException("No action has the id " + id);
        }
        return action;
    }

    public List<Action> all() {
        return List.copyOf(actions.values());
    }

    /** Makes each button do the action that has the button's id, and gives it that action's icon, tooltip and name. */
    public void attach(ButtonBase... buttons) {
        for (ButtonBase button : buttons) {
            Action action = get(button.getId());
            String key = action.keys.isEmpty() ? "" : "  (" + KeyNames.of(action.keys.get(0)) + ")";
            Bind.explain(button, action.name() + key);
            button.setAccessibleText(action.name());
            button.disableProperty().bind(action.enabled.not());
            if (action.icon != null) {
                button.setGraphic(new FontIcon(action.icon));
            }
            ObservableValue<Boolean> selected = action.selected;
            if (selected != null && button instanceof ToggleButton toggle) {
                selected.subscribe(toggle::setSelected);
                toggle.setOnAction(event -> fireAndTick(action, selected, toggle::setSelected));
            } else {
                button.setOnAction(event -> action.fire());
            }
        }
    }

    /** Gives a menu button an item for each action that has one of these ids, or is in a submenu of that title. */
    public void fill(MenuButton button, String... names) {
        for (String name : names) {
            for (Action action : all()) {
                if (name.equals(action.id)
                        || (action.submenu != null && name.equals(action.submenu.split("/", 2)[0]))) {
                    MenuItem item = item(action);
                    item.setId(button.getId() + "-" + action.id);
                    addBelow(button.getItems(), action, item);
                }
            }
            if (name.equals(SEPARATOR)) {
                button.getItems().add(new SeparatorMenuItem());
            }
        }
    }

    /** Adds an item to those of its action's submenu, or to the menu within that. Such an inner menu comes last. */
    private static void addBelow(List<MenuItem> items, Action action, MenuItem item) {
        String[] path = Objects.requireNonNullElse(action.submenu, "").split("/", 2);
        if (path.length == 1) {
            items.add(item);
            return;
        }
        if (items.isEmpty() || !(items.get(items.size() - 1) instanceof Menu)) {
            items.add(new Menu(path[1]));
        }
        ((Menu) items.get(items.size() - 1)).getItems().add(item);
    }

    Menu menu(Action.Menu menu) {
        return menus.computeIfAbsent(menu, key -> {
            Menu created = new Menu("_" + title(key));
            created.setId("menu-" + key.name().toLowerCase(Locale.ROOT));
            return created;
        });
    }

    private static MenuItem item(Action action) {
        MenuItem item;
        ObservableValue<Boolean> selected = action.selected;
        if (selected == null) {
            item = new MenuItem(action.text);
            item.setOnAction(event -> action.fire());
        } else {
            CheckMenuItem check = new CheckMenuItem(action.text);
            selected.subscribe(check::setSelected);
            check.setOnAction(event -> fireAndTick(action, selected, check::setSelected));
            item = check;
        }
        item.setId("menu-" + action.id);
        item.setMnemonicParsing(false);
        item.disableProperty().bind(action.enabled.not());
        action.keys.stream().findFirst().ifPresent(key -> showKey(item, key));
        return item;
    }

    /** The system's menu bar on macOS would fire an accelerator a second time, and also while text is typed. */
    private static void showKey(MenuItem item, KeyCombination key) {
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            item.setText(item.getText() + "  (" + KeyNames.of(key) + ")");
        } else {
            item.setAccelerator(key);
        }
    }

    static String title(Action.Menu menu) {
        return menu.name().charAt(0) + menu.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** A control flips its own tick when pressed, which is wrong if the action left the model as it was. */
    private static void fireAndTick(Action action, ObservableValue<Boolean> selected, Consumer<Boolean> tick) {
        action.fire();
        tick.accept(selected.getValue());
    }

    private Menu newSubmenu(Action first, String title) {
        Menu submenu = new Menu(title);
        place(first.menu, first.group, submenu);
        return submenu;
    }

    private void place(Action.Menu menu, int group, MenuItem item) {
        List<Placed> placed = contents.computeIfAbsent(menu, key -> new ArrayList<>());
        placed.add(new Placed(group, item));
        placed.sort(Comparator.comparingInt(Placed::group));
        List<MenuItem> items = new ArrayList<>();
        for (int i = 0; i < placed.size(); i++) {
            if (i > 0 && placed.get(i - 1).group() != placed.get(i).group()) {
                items.add(new SeparatorMenuItem());
            }
            items.add(placed.get(i).item());
        }
        menu(menu).getItems().setAll(items);
    }
}
