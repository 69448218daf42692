package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Typeset;

/** A problem as lines of LaTeX. */
public final class Statement {
    private static final int MOST_LINES = 16;
    private static final int LONGEST_LINE = 400;
    private static final int LONGEST_SHARED_LINE = 36;
    private static final int LONGEST_NAME = 20;

    private Statement() {}

    /** The equation, the boundary conditions, the goal and the parameters. */
    public static List<String> lines(EllipticProblem problem) {
        return Stream.of(
                        Typeset.equation(problem),
                        Typeset.boundary(problem),
                        Typeset.goal(problem),
                        packed(Typeset.parameters(problem)))
                .flatMap(List::stream)
                .limit(MOST_LINES)
                .map(Statement::shortened)
                .toList();
    }

    /** The same in one low line. If that would be too long, it leaves out the parameters, and then the data too. */
    public static String inOneLine(EllipticProblem problem) {
        List<List<String>> parts = List.of(Typeset.equation(problem), Typeset.boundary(problem), Typeset.goal(problem));
        List<String> withData = parts.stream().flatMap(List::stream).toList();
        List<String> whole = Stream.concat(withData.stream(), Typeset.parameters(problem).stream())
                .toList();
        List<String> least = parts.stream()
                .flatMap(lines -> lines.stream().limit(1))
                .map(Statement::shortened)
                .toList();
        List<String> shown = Stream.of(whole, withData)
                .filter(lines -> String.join("", lines).length() <= LONGEST_LINE)
                .findFirst()
                .orElse(least);
        return "\\textstyle " + String.join(",\\quad ", shown);
    }

    /** Short definitions such as "k = 3" share a line. */
    private static List<String> packed(List<String> definitions) {
        List<String> lines = new ArrayList<>();
        for (String definition : definitions) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + definition.length() <= LONGEST_SHARED_LINE) {
                lines.set(last, lines.get(last) + ",\\quad " + definition);
            } else {
                lines.add(definition);
            }
        }
        return lines;
    }

    /** A formula that would shrink beyond reading is left to the editor. */
    private static String shortened(String line) {
        int equals = line.indexOf(" = ");
        boolean named = equals > 0 && equals < LONGEST_NAME;
        return line.length() <= LONGEST_LINE ? line : (named ? line.substring(0, equals) + " = " : "") + "\\ldots";
    }
}
