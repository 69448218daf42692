package org.goafem.ui;

import static javafx.scene.input.KeyCode.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.goafem.io.problem.Examples;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.Resources;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.view.PaintedView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Presenting, themes, the keyboard, the gallery, and what is remembered. */
class LectureHallTest extends WindowTest {
    @Test
    void aClickerDrivesThePresentation() {
        key(F5);
        await(() ->
                window.stage().isFullScreen() && window.appearance().textSize.get() >= 20);
        assertThat(fromFx(() -> find(".side").isVisible())).isFalse();
        key(PAGE_DOWN);
        key(PAGE_DOWN);
        key(PAGE_UP);
        assertThat(position()).isEqualTo(new Position(0, ShownPhase.SOLVE));
        choose("clicker-levels");
        key(PAGE_DOWN);
        assertThat(position()).isEqualTo(new Position(1, ShownPhase.SOLVE));
        key(ESCAPE);
        await(() ->
                !window.stage().isFullScreen() && window.appearance().textSize.get() < 20);
    }

    @Test
    void themeAndLayoutAreRemembered() {
        key(CONTROL, D);
        click("#problem-panel");
        Point2D divider = within(".picture", 1, 0.5);
        dragBetween(divider, divider.add(-150, 0));
        double width = fromFx(() -> find(".picture").getLayoutBounds().getWidth());
        close();
        open(home, 1280, 720);
        assertThat(fromFx(() -> find(".side").isVisible())).isFalse();
        assertThat(fromFx(() -> find(".picture").getLayoutBounds().getWidth()))
                .isBetween(width - 3, width + 3)
                .isLessThan(620);
        assertThat(new java.awt.Color(picture().frame().image().getRGB(0, 0)).getRed())
                .isLessThan(40);
    }

    @Test
    void tabReachesEveryControlAndEachHasAName() {
        key(ENTER);
        Set<String> reached = new HashSet<>();
        Set<Node> seen = new HashSet<>();
        for (Node focused = tab(); seen.add(focused); focused = tab()) {
            String text = focused instanceof Labeled labeled ? labeled.getText() : "";
            assertThat(Objects.toString(focused.getAccessibleText(), "") + text)
                    .as("the name of %s", focused)
                    .isNotBlank();
            reached.add(focused.getId());
        }
        assertThat(reached)
                .contains(
                        "step",
                        "run",
                        "strategy",
                        "theta",
                        "degree",
                        "fields",
                        "picture",
                        "more-digits",
                        "quantities",
                        "timeline");
        while (!"by-hand".equals(tab().getId())) {
            assertThat(position().level()).isZero();
        }
        key(SPACE);
        assertThat(runSet().markingByHand()).isTrue();
    }

    @Test
    void aCellIsInspectedAndMarkedWithNoMouse() {
        key(M);
        do {
            tab();
        } while (!fromFx(() -> find("#picture").isFocusVisible()));
        key(LEFT);
        key(DOWN);
        assertThat(textIn("#inspector")).contains("generation 0");
        key(SPACE);
        assertThat(runSet().lead().rows().get(0).marked()).isEqualTo(1);
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "Its menus only name their keys")
    void theSheetListsEveryKeyAndNoKeyIsTakenTwice() {
        choose("shortcuts");
        List<MenuItem> keyed = fromFx(
                () -> menuItems().filter(item -> item.getAccelerator() != null).toList());
        assertThat(keyed).extracting(MenuItem::getAccelerator).doesNotHaveDuplicates();
        assertThat(textIn("#shortcut-sheet"))
                .contains(keyed.stream()
                        .map(item -> item.getText().replace("…", ""))
                        .toList());
        key(SPACE);
        assertThat(position()).isEqualTo(Position.START);
        String manual =
                Resources.text("/manual/window.md").replace("Page Down", "PgDn").replace("Page Up", "PgUp");
        for (MenuItem item : keyed) {
            String key = item.getAccelerator()
                    .getName()
                    .replace("Shortcut", "Ctrl")
                    .replace("Shift+Ctrl", "Ctrl+Shift")
                    .replace("Page Down", "PgDn")
                    .replace("Page Up", "PgUp");
            assertThat(manual)
                    .as("the manual teaches every key")
                    .containsPattern("[|,;] " + Pattern.quote(key) + "[ ,;]");
        }
    }

    @Test
    void theGalleryShowsThumbnailsAndOpensAnExample() {
        click("#gallery");
        await(() -> ((PaintedView<?>) find("#example-paper-1d .thumbnail"))
                        .shownProperty()
                        .get()
                != null);
        await(() -> Examples.names().stream()
                .allMatch(name ->
                        ((Labeled) find("#example-" + name)).getAccessibleHelp().length() > 20));
        settle();
        assertThat(textIn(".gallery")).doesNotContain("...");
        assertThat(fromFx(() -> find("#example-paper-1d").getLayoutBounds().getHeight()))
                .isLessThan(250);
        assertThat(Gallery.groups().stream().flatMap(group -> group.names().stream()))
                .containsExactlyInAnyOrderElementsOf(Examples.names());
        write("RE-ENTRANT 3d", 0);
        assertThat(textIn(".gallery"))
                .contains("Three dimensions", "Fichera")
                .doesNotContain("From the paper", "L-shape");
        onFx(() -> ((TextField) find("#gallery-search")).clear());
        settle();
        click("#example-paper-1d");
        assertThat(picture().snapshot().dimension()).isEqualTo(1);
        assertThat(textIn("#problem-title")).isEqualTo(Examples.spec("paper-1d").title());
    }

    private Node tab() {
        return fromFx(() -> {
            Node from = window.stage().getScene().getFocusOwner();
            from.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", TAB, false, false, false, false));
            return window.stage().getScene().getFocusOwner();
        });
    }
}
