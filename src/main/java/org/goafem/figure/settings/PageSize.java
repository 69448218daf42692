package org.goafem.figure.settings;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goafem.base.InputException;

/** The size of a figure on paper. A height of 0 follows what is drawn. */
public record PageSize(double width, double height, Unit unit) {
    /** Leaves the size to what is drawn. */
    public static final PageSize AUTO = new PageSize(0, 0, Unit.CM);

    private static final double LEAST_CM = 3;
    private static final double MOST_CM = 120;
    private static final Pattern FORM = Pattern.compile("([^a-z×]+)(?:(cm|in)?\\s*[x×]([^a-z×]+))?(cm|in)");

    /** A unit of length. */
    public enum Unit implements Choice {
        CM(72 / 2.54),
        IN(72);

        private final double points;

        Unit(double points) {
            this.points = points;
        }

        public double points() {
            return points;
        }

        @Override
        public String label() {
            return Setting.keyOf(this);
        }
    }

    /** Common widths, each with the height of a chart, the most height that there is room for, and a font size. */
    public enum Preset implements Choice {
        ONE_COLUMN("One column", 8.4, 7, 21, 8),
        TWO_COLUMNS("Two columns", 17.4, 8, 21, 9),
        SLIDE("Slide", 25.4, 14.29, 14.29, 16);

        private final String label;
        private final double width;
        private final double chartHeight;
        private final double mostHeight;
        private final double fontSize;

        Preset(String label, double width, double chartHeight, double mostHeight, double fontSize) {
            this.label = label;
            this.width = width;
            this.chartHeight = chartHeight;
            this.mostHeight = mostHeight;
            this.fontSize = fontSize;
        }

        @Override
        public String label() {
            return label;
        }

        public PageSize size() {
            return new PageSize(width, 0, Unit.CM);
        }
    }

    private Optional<Preset> preset() {
        return Arrays.stream(Preset.values())
                .filter(preset -> preset.size().equals(in(Unit.CM)))
                .findAny();
    }

    /** If the height is open, that of a chart as a share of the width. */
    public double chartShape() {
        return preset().map(preset -> preset.chartHeight / preset.width).orElse(0.75);
    }

    /** If the height is open, the most that it may be. */
    public double mostHeightInPoints() {
        return Unit.CM.points * preset().map(preset -> preset.mostHeight).orElse(MOST_CM);
    }

    public double widthInPoints() {
        return width * unit.points;
    }

    public double heightInPoints() {
        return height * unit.points;
    }

    /** The same size in another unit, to a hundredth of it. */
    public PageSize in(Unit other) {
        return new PageSize(
                Math.round(100 * widthInPoints() / other.points) / 100.0,
                Math.round(100 * heightInPoints() / other.points) / 100.0,
                other);
    }

    /** The font size in points that goes with this size unless the user chooses one. */
    public double fontSize() {
        double fitting = height == 0 ? widthInPoints() / 55 : Math.min(widthInPoints() / 45, heightInPoints() / 26);
        return preset().map(preset -> preset.fontSize).orElse(Math.max(8, Math.floor(fitting + 0.5)));
    }

    static PageSize parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.equals("auto")) {
            return AUTO;
        }
        for (Preset preset : Preset.values()) {
            if (Setting.keyOf(preset).equals(lower)) {
                return preset.size();
            }
        }
        Matcher form = FORM.matcher(lower);
        if (!form.matches() || (form.group(2) != null && !form.group(2).equals(form.group(4)))) {
            throw new InputException(
                    "\"" + text + "\" is not a size such as 12x9cm, 4x3in, 12cm, one-column, two-columns or slide");
        }
        PageSize size = new PageSize(
                SettingNumbers.parse(form.group(1)),
                form.group(3) == null ? 0 : SettingNumbers.parse(form.group(3)),
                form.group(4).equals("cm") ? Unit.CM : Unit.IN);
        PageSize metric = size.in(Unit.CM);
        if (Math.min(metric.width, form.group(3) == null ? metric.width : metric.height) < LEAST_CM
                || Math.max(metric.width, metric.height) > MOST_CM) {
            throw new InputException("each side must be between " + SettingNumbers.write(LEAST_CM) + " and "
                    + SettingNumbers.write(MOST_CM) + " cm, unlike " + text);
        }
        return size;
    }

    String text() {
        return equals(AUTO)
                ? "auto"
                : SettingNumbers.write(width) + (height == 0 ? "" : "x" + SettingNumbers.write(height)) + unit.label();
    }
}
