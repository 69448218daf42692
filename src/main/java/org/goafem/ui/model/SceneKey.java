package org.goafem.ui.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goafem.adapt.TypedOption;
import org.goafem.base.InputException;

/** The keys by which a scene says what is seen of its runs. */
public enum SceneKey {
    LEVEL(SceneKey::count),
    CELLS(SceneKey::count),
    PHASE(text -> constant(ShownPhase.class, text)),
    STEP(SceneKey::count),
    SLOW_MOTION(SceneKey::flag),
    BY_HAND(SceneKey::flag),
    SELECTED(SceneKey::count),
    ALIGN_LEVELS(SceneKey::flag),
    PANELS(SceneKey::panels),
    TAB(text -> constant(DetailsTab.class, text)),
    FOLLOW_PHASE(SceneKey::flag),
    DUAL_BESIDE(SceneKey::flag);

    // The readers are method references without state.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<String, ?> reader;

    SceneKey(Function<String, ?> reader) {
        this.reader = reader;
    }

    /** The name in a lesson's file. */
    public String key() {
        return word(this);
    }

    /** Refuses a value that this key cannot have, with an {@link InputException} that gives the cause. */
    public void check(String text) {
        var unused = reader.apply(text);
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static int count(String text) {
        int count = new TypedOption("It", text).count();
        if (count < 0) {
            throw new InputException("It must not be negative, but is " + text + ".");
        }
        return count;
    }

    static boolean flag(String text) {
        if (!text.matches("true|false")) {
            throw new InputException("It must be true or false, but is \"" + text + "\".");
        }
        return Boolean.parseBoolean(text);
    }

    static Set<WindowPanel> panels(String text) {
        return Pattern.compile("[,\\s]+")
                .splitAsStream(text)
                .filter(name -> !name.isEmpty())
                .map(name -> constant(WindowPanel.class, name))
                .collect(Collectors.toSet());
    }

    static <E extends Enum<E>> E constant(Class<E> type, String text) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(one -> one.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" is not one of "
                        + all.stream().map(SceneKey::word).collect(Collectors.joining(", ")) + "."));
    }
}
