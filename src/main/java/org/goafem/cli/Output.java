package org.goafem.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;

/** The kinds of file that can be asked for. They are written in this order: first what would be worst to lose. */
enum Output {
    SAVE("A study, to open in the window or to export from", "goafem"),
    TABLE("The table, with a row for each level", "csv", "tex", "txt"),
    RATES(
            "A table of each run's fitted rates. With on or off for FILE, a chart's legend shows or hides them",
            "csv",
            "tex",
            "txt"),
    ANSWERS("A table of the answers, each with its value, its error and its proved interval", "csv", "tex", "txt"),
    ORDERS("A table of the orders of convergence from each level to the next", "csv", "tex", "txt"),
    CHART("The convergence chart", "pdf", "svg", "png", "tex"),
    INDICATORS("Each cell's squared indicators, and whether it is marked", "csv"),
    SOLUTION("The mesh with u, z, eta and zeta", "vtu", "msh", "csv"),
    PICTURE("The mesh, coloured by --field. A GIF plays the levels", "pdf", "svg", "png", "tex", "gif"),
    FIGURE("The meshes and the chart in one figure", "pdf", "svg", "png", "tex"),
    SLIDES("A Beamer frame that plays the levels, with a numbered PDF for each", "tex");

    private final String content;
    private final String extensions;

    Output(String content, String... extensions) {
        this.content = content;
        this.extensions = "." + String.join(" .", extensions);
    }

    String flag() {
        return "--" + name().toLowerCase(Locale.ROOT);
    }

    String help() {
        // Without their dots, since the help would break its lines after one.
        return content + ". Formats: " + extensions.substring(1).replace(" .", ", ") + ".";
    }

    /** Whether it shows one level, as opposed to the whole of each run. */
    boolean showsALevel() {
        return this == INDICATORS || this == SOLUTION || this == PICTURE || this == FIGURE || this == SLIDES;
    }

    /** Whether it shows what {@code --series} chooses. */
    boolean showsSeries() {
        return this == CHART || this == FIGURE || this == RATES || this == ORDERS;
    }

    /** Whether each run needs a file of its own. */
    boolean isPerRun() {
        return this == INDICATORS || this == SOLUTION;
    }

    void checkExtension(Path file) {
        if (!List.of(extensions.split(" ", -1)).contains("." + FileNames.extension(file))) {
            throw new InputException(flag() + " " + file + ": the format is taken from the extension, which must be "
                    + (extensions.contains(" ") ? "one of " + extensions : extensions));
        }
    }
}
