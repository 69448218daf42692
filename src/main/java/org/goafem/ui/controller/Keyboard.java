package org.goafem.ui.controller;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Sends keys to actions. Plain keys such as Space work wherever the last click left the focus. Only text fields keep
 * them, and a control or a picture reached with Tab keeps those that operate it.
 */
final class Keyboard {
    private final Parent root;
    private final Actions actions;
    private final BooleanSupplier plainKeysOn;

    private final BooleanSupplier busy;
    private @Nullable KeyCode held;

    private Keyboard(Parent root, Actions actions, BooleanSupplier plainKeysOn, BooleanSupplier busy) {
        this.busy = busy;
        this.root = root;
        this.actions = actions;
        this.plainKeysOn = plainKeysOn;
    }

    static void install(Parent root, Actions actions, BooleanSupplier plainKeysOn, BooleanSupplier busy) {
        Keyboard keyboard = new Keyboard(root, actions, plainKeysOn, busy);
        root.addEventFilter(KeyEvent.KEY_RELEASED, event -> keyboard.held = null);
        root.addEventFilter(KeyEvent.KEY_PRESSED, keyboard::beforeControls);
        root.addEventHandler(KeyEvent.KEY_PRESSED, keyboard::afterControls);
    }

    private void beforeControls(KeyEvent event) {
        // A key that is held down would ask for levels faster than they can be computed.
        boolean tooSoon = event.getCode() == held && busy.getAsBoolean();
        held = event.getCode();
        if (isForPictures(event)
                && plainKeysOn.getAsBoolean()
                && !popupIsOpen()
                && !keeps(root.getScene().getFocusOwner(), event.getCode())) {
            actionFor(event).ifPresent(action -> {
                event.consume();
                if (!tooSoon) {
                    action.fire();
                }
            });
        }
    }

    /** Consumes the event in any case, or the menus would fire their items for keys that were held back above. */
    private void afterControls(KeyEvent event) {
        actionFor(event).ifPresent(action -> {
            event.consume();
            if (!isForPictures(event)) {
                action.fire();
            }
        });
    }

    private Optional<Action> actionFor(KeyEvent event) {
        return actions.all().stream()
                .filter(action -> action.keys.stream().anyMatch(key -> key.match(event)))
                .findFirst();
    }

    /** Plain keys, and arrows with any modifier, which pages and text fields have their own uses for. */
    private static boolean isForPictures(KeyEvent event) {
        return (event.getCode().isArrowKey() || !(event.isControlDown() || event.isMetaDown() || event.isAltDown()))
                && !event.getCode().isFunctionKey()
                && event.getCode() != KeyCode.ESCAPE;
    }

    private static boolean keeps(@Nullable Node focused, KeyCode code) {
        if (code == KeyCode.PAGE_UP || code == KeyCode.PAGE_DOWN) {
            return false;
        }
        if (focused instanceof TextInputControl || focused instanceof Spinner<?> || focused instanceof MenuBar) {
            return true;
        }
        return focused != null && focused.isFocusVisible() && (code == KeyCode.SPACE || code.isNavigationKey());
    }

    static boolean popupIsOpen() {
        return Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip));
    }
}
