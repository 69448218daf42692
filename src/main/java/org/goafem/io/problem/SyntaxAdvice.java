package org.goafem.io.problem;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goafem.base.Suggestions;
import org.tomlj.TomlParseError;

/** Explains a TOML syntax error in the terms of the slip that usually causes it. */
final class SyntaxAdvice {
    private static final Pattern EARLIER = Pattern.compile("(.*) previously defined.* at line (\\d+).*");
    private static final Pattern ASSIGNMENT = Pattern.compile("([\\w.]+)\\s*=\\s*(.*)");
    private static final int LONGEST = 300;

    private SyntaxAdvice() {}

    static String explain(TomlParseError error, TidyToml file) {
        String message = String.valueOf(error.getMessage());
        String line = file.shownLine(error.position().line());
        if (line.matches("\\[\\[?\\s*goal\\s*]]?\\s*(#.*)?") && message.contains("previously defined")) {
            return "A file has either one [goal], or several entries that each start with [[goal]] and have a name.";
        }
        Matcher earlier = EARLIER.matcher(message);
        if (earlier.matches()) {
            return earlier.group(1) + " is given twice; the first time on line "
                    + file.fileLine(Integer.parseInt(earlier.group(2))) + ".";
        }
        String advice = line.length() > LONGEST ? "" : advice(line, message);
        String shown = line.isEmpty() ? "" : " in " + Suggestions.quoted(line);
        return advice.isEmpty() ? "This is not valid TOML" + shown + ": " + message + "." : advice;
    }

    private static String advice(String line, String message) {
        if (line.matches("\\$MeshFormat|MeshVersionFormatted.*|[-+\\d.eE]+(\\s+[-+\\d.eE]+)+")) {
            return "This looks like a mesh, not a problem file. A problem file names its mesh: mesh = \"…\" in [domain].";
        }
        if (line.startsWith("```")) {
            return "Remove the lines with ```: they belong to the page that the text was copied from.";
        }
        if (line.matches("(%|//|;).*")) {
            return "A comment starts with #.";
        }
        if (line.matches("\\w+\\s*:.*")) {
            return "A key and its value are separated by =, not by a colon.";
        }
        if (message.contains("escape")) {
            return "Between double quotes a backslash is written \\\\. Or put the text in single quotes.";
        }
        Matcher assignment = ASSIGNMENT.matcher(line);
        if (!assignment.matches()) {
            return "";
        }
        String key = assignment.group(1);
        String value = assignment.group(2).replaceFirst("\\s*#[^\"']*$", "");
        if (value.isEmpty()) {
            return key + " has no value.";
        }
        if (value.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?")) {
            return "\"" + value + "\" is ambiguous: write " + value.replace(',', '.') + " for a decimal number"
                    + (value.matches(".*,\\d{3}") ? ", or " + value.replace(",", "") + "." : ".");
        }
        if (value.matches(".*\".*region\\(\".*")) {
            return "Inside double quotes, give a region's name in single ones: \"region('steel')\".";
        }
        if (value.endsWith(";")) {
            return "A line does not end in a semicolon.";
        }
        if (value.matches("\"[^\"]*|'[^']*")) {
            return "The quotation mark that opens the value of " + key + " is not closed on its line.";
        }
        if (value.matches("[^\"'\\[{][^\"]*")) {
            return "A formula or text needs quotation marks: " + key + " = \"" + value + "\".";
        }
        return value.matches("\\[[^\"']*[a-df-z/*^][^\"']*")
                ? "Each formula in a list needs quotation marks, as in [\"x\", \"1/2\"]."
                : "";
    }
}
