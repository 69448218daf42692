package org.goafem.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a formula may use.
 *
 * @param parameters formulas by name; they hide every other name that a parameter may have
 * @param tables functions by name, which hide other names likewise
 * @param dimension the number of derivatives in {@code gradu}
 * @param objection is shown each variable, parameter and region in the text, and says why it cannot stand there
 */
public record Scope(
        Map<String, Formula> parameters,
        Map<String, Table> tables,
        int dimension,
        Function<Formula, Optional<String>> objection) {
    public static final Scope EMPTY = of(Map.of());

    /** A scope in three dimensions that objects to nothing. */
    public static Scope of(Map<String, Formula> parameters) {
        return of(parameters, 3);
    }

    public static Scope of(Map<String, Formula> parameters, int dimension) {
        return new Scope(parameters, Map.of(), dimension, used -> Optional.empty());
    }

    /** Whether formulas know this name as something other than a variable. */
    public static boolean isFunctionOrConstant(String name) {
        return Names.function(name, EMPTY) != null || Names.isConnective(name) || name.matches("pi|π|e");
    }

    /** Why a parameter or a table cannot have this name; empty if it can. */
    public static Optional<String> objectionToName(String name) {
        if (Names.isReserved(name)) {
            return Optional.of("\"" + name + "\" already has a meaning in formulas; choose another name.");
        }
        return Lexer.isName(name)
                ? Optional.empty()
                : Optional.of("A name starts with a letter and goes on with letters, digits or _.");
    }

    /**
     * The names in a text, in order, from which the parameters that it needs can be told.
     *
     * @throws FormulaException if the text holds a character that no formula has
     */
    public static List<String> namesIn(String text) {
        List<String> names = new ArrayList<>();
        for (Token token : Lexer.tokens(text)) {
            if (token.kind() == Token.Kind.NAME) {
                names.add(token.text());
            }
        }
        return names;
    }
}
