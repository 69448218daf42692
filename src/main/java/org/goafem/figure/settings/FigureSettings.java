package org.goafem.figure.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Setting}. The window, the command line and studies all describe figures by one of these. */
public final class FigureSettings {
    public static final List<Setting<?>> KEYS = Stream.of(PageKeys.ALL, ChartKeys.ALL, PictureKeys.ALL)
            .flatMap(List::stream)
            .toList();
    public static final FigureSettings DEFAULTS = new FigureSettings(Map.of());

    /** Only the values that differ from their defaults. */
    private final Map<Setting<?>, Object> changed;

    private FigureSettings(Map<Setting<?>, Object> changed) {
        this.changed = changed;
    }

    /** The inverse of {@link #toMap}. Keys of other releases are passed over. */
    public static FigureSettings fromMap(Map<String, String> texts) {
        FigureSettings settings = DEFAULTS;
        for (Setting<?> setting : KEYS) {
            String text = texts.get(setting.key());
            if (text != null) {
                settings = settings.withText(setting, text);
            }
        }
        return settings;
    }

    // Values enter by with(Setting<T>, T) alone, so each has its key's type.
    @SuppressWarnings("unchecked")
    public <T> T get(Setting<T> setting) {
        return (T) changed.getOrDefault(setting, setting.initial());
    }

    public <T> FigureSettings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> copy = new HashMap<>(changed);
        copy.put(setting, value);
        copy.remove(setting, setting.initial());
        return new FigureSettings(copy);
    }

    /** Sets a value from its text; an {@link InputException} names the key and the cause. */
    public <T> FigureSettings withText(Setting<T> setting, String text) {
        try {
            return with(setting, setting.read(text));
        } catch (InputException e) {
            throw new InputException(setting.key() + ": " + e.getMessage(), e);
        }
    }

    /** These settings with a chart's axes following its data. */
    public FigureSettings unzoomed() {
        return with(ChartKeys.X_LIMITS, Limits.AUTO).with(ChartKeys.Y_LIMITS, Limits.AUTO);
    }

    /** These settings without those that are meant for files alone. */
    public FigureSettings forScreen() {
        Map<Setting<?>, Object> copy = new HashMap<>(changed);
        PageKeys.ALL.forEach(copy::remove);
        List.of(
                        ChartKeys.X_LABEL,
                        ChartKeys.Y_LABEL,
                        ChartKeys.NOTES,
                        ChartKeys.LEGEND,
                        ChartKeys.COLOURS,
                        ChartKeys.MARKERS,
                        PictureKeys.PANEL_LABELS,
                        PictureKeys.INSET)
                .forEach(copy::remove);
        return new FigureSettings(copy);
    }

    /** What other settings show on the screen, with those of these settings that are meant for files alone. */
    public FigureSettings withScreenOf(FigureSettings other) {
        Map<Setting<?>, Object> copy = new HashMap<>(changed);
        copy.keySet().removeAll(forScreen().changed.keySet());
        copy.putAll(other.forScreen().changed);
        return new FigureSettings(copy);
    }

    public <T> String text(Setting<T> setting) {
        return setting.write(get(setting));
    }

    /** The values that are not defaults, as text, in the order of {@link #KEYS}. */
    public Map<String, String> toMap() {
        Map<String, String> texts = new LinkedHashMap<>();
        KEYS.stream().filter(changed::containsKey).forEach(setting -> texts.put(setting.key(), text(setting)));
        return texts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureSettings settings && changed.equals(settings.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
