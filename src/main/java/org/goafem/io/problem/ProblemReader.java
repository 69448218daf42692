package org.goafem.io.problem;

import org.goafem.base.InputException;
import org.goafem.io.text.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads the text of a problem file. It checks the syntax, the keys and the shapes of values, but no formula. */
public final class ProblemReader {
    private static final int FORMAT = 1;
    private static final int SAMPLE = 20_000;
    private static final int MANY_ERRORS = 20;

    private ProblemReader() {}

    /**
     * The file as typed.
     *
     * @param name what messages call the file
     * @throws InputException with the line and the cause
     */
    public static ProblemSpec read(String text, String name) {
        return read(text, new SourceLines(name));
    }

    static ProblemSpec read(String text, SourceLines source) {
        TidyToml file = new TidyToml(TextFiles.normalised(text), source);
        TomlParseResult toml = parse(file.text());
        Entry root = new Entry(source, file, "", toml);
        // A later format may have other syntax and keys, so it is told first.
        checkFormat(root.get("format"));
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw source.error(file.fileLine(error.position().line()), SyntaxAdvice.explain(error, file));
        }
        ProblemSpec spec = new ProblemSpec(TableTypes.TOP.read(root));
        try {
            DomainReader.checkForm(spec.get(Keys.DOMAIN));
        } catch (MistakeException e) {
            throw source.error(e.mistake());
        }
        return spec;
    }

    /** The parser keeps every error, at great cost, so a long file that is no TOML at all is told by its start. */
    private static TomlParseResult parse(String text) {
        if (text.length() > SAMPLE) {
            TomlParseResult start = Toml.parse(text.substring(0, SAMPLE), TomlParseOptions.sourceless());
            if (start.errors().size() > MANY_ERRORS) {
                return start;
            }
        }
        return Toml.parse(text, TomlParseOptions.sourceless());
    }

    private static void checkFormat(Entry format) {
        if (format.isPresent() && format.integer() != FORMAT) {
            throw format.source()
                    .error(
                            "format",
                            "The file has format " + format.integer() + ", but this version reads format " + FORMAT
                                    + "." + (format.integer() > FORMAT ? " It needs a newer GOAFEM Studio." : ""));
        }
    }
}
