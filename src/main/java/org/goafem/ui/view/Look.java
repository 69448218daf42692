package org.goafem.ui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.goafem.adapt.Weight;
import org.goafem.figure.draw.Fonts;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.picture.Picture;
import org.goafem.ui.model.Appearance;

/** Fonts, style sheets and colours, the same for the controls and for the pictures between them. */
public final class Look {
    private Look() {}

    public static void loadFonts() {
        for (String path : Fonts.INTERFACE) {
            Font.loadFont(resource(path).toExternalForm(), Appearance.TEXT_SIZE);
        }
    }

    /** Switches the theme of all windows. */
    public static void setDark(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    public static String styleSheet() {
        return resource("/css/window.css").toExternalForm();
    }

    public static List<Image> icons() {
        return IntStream.of(32, 64, 256)
                .mapToObj(size ->
                        new Image(resource("/icons/goafem-" + size + ".png").toExternalForm()))
                .toList();
    }

    public static URL resource(String path) {
        return Objects.requireNonNull(Look.class.getResource(path), path);
    }

    /** The style in which pictures and charts match the window. */
    public static Style figureStyle(Appearance appearance) {
        return Style.screen(theme(appearance), appearance.textSize.get());
    }

    /** The colour of a run's curves. */
    public static Color series(Appearance appearance, int index) {
        return fx(theme(appearance).series(index));
    }

    /** The colour that the Mark picture gives to the cells chosen for a weight. */
    public static Color colourOf(Appearance appearance, Weight weight) {
        return fx(Picture.markColour(weight, theme(appearance)));
    }

    public static Color ink(Appearance appearance) {
        return fx(theme(appearance).text());
    }

    private static Color fx(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }

    private static Theme theme(Appearance appearance) {
        return appearance.dark.get() ? Theme.DARK : Theme.LIGHT;
    }
}
