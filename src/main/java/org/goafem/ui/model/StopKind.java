package org.goafem.ui.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Option;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;

/** The limit at which runs stop. The window sets one at a time; a problem file may have set several. */
public enum StopKind {
    CELLS("cells", Option.MAX_ELEMENTS, "10000"),
    LEVEL("levels", Option.MAX_LEVEL, "20"),
    PRODUCT("product", Option.TOLERANCE, "1e-4"),
    GOAL_ESTIMATE("goal error", Option.GOAL_TOLERANCE, "1e-6"),
    SECONDS("seconds", Option.MAX_SECONDS, "5");

    private final String label;
    private final Option option;
    private final String usualValue;

    StopKind(String label, Option option, String usualValue) {
        this.label = label;
        this.option = option;
        this.usualValue = usualValue;
    }

    /** The first limit that is set. */
    public static StopKind of(Settings settings) {
        return setIn(settings).findFirst().orElse(CELLS);
    }

    /** A sentence on the limits beyond the first; empty if there are none. */
    public static String furtherLimits(Settings settings) {
        String further =
                setIn(settings).skip(1).map(kind -> kind.phrase(settings)).collect(Collectors.joining(" or "));
        return further.isEmpty() ? "" : "The run also stops at " + further + ".";
    }

    private String phrase(Settings settings) {
        return switch (this) {
            case CELLS, SECONDS -> text(settings) + " " + label;
            case LEVEL -> "level " + text(settings);
            case PRODUCT, GOAL_ESTIMATE -> "a " + label + " of " + text(settings);
        };
    }

    public String label() {
        return label;
    }

    public String usualValue() {
        return usualValue;
    }

    public String text(Settings settings) {
        return option.text(settings)
                .map(text -> text.endsWith("%") ? text : Numbers.typed(Double.parseDouble(text)))
                .orElse("");
    }

    /** This limit alone, at a typed value; an {@link InputException} says what is wrong with that. */
    Stop at(String typed) {
        return option.apply(Option.BLANK, typed).stop();
    }

    private static Stream<StopKind> setIn(Settings settings) {
        return Arrays.stream(values()).filter(kind -> kind.option.text(settings).isPresent());
    }
}
