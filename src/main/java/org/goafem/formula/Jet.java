package org.goafem.formula;

import java.util.ArrayList;
import java.util.List;

/** An unknown function's value and its first and second derivatives, as variables of formulas. */
public enum Jet {
    /** The solution u. */
    PRIMAL(0, "u"),
    /** The dual solution z, written z* because z is a coordinate. */
    DUAL(1, "z*"),
    /** A function that is given as a datum of some auxiliary problem. */
    FIRST_GIVEN(2, "v"),
    /** A second such function. */
    SECOND_GIVEN(3, "w"),
    /** The Lagrange multiplier of the constraint that u has mean zero. */
    MULTIPLIER(4, "mu");

    /** The number of jets. */
    public static final int COUNT = 5;

    /** The value, three first derivatives, and the lower triangle of the second ones. */
    public static final int SIZE = 10;

    private static final String ALONG = ",x,y,z,xx,xy,yy,xz,yz,zz";

    @SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
    private final List<Variable> variables;

    Jet(int number, String symbol) {
        List<Variable> all = new ArrayList<>();
        for (String axes : ALONG.split(",", -1)) {
            all.add(new Variable(Variable.FIRST_OF_JETS + number * SIZE + all.size(), symbol + axes));
        }
        variables = List.copyOf(all);
    }

    /** All of them, in the order that {@link #SIZE} describes. */
    public List<Variable> variables() {
        return variables;
    }

    public Variable value() {
        return variables.get(0);
    }

    public Variable first(int axis) {
        return variables.get(1 + axis);
    }

    public Variable second(int axis, int other) {
        int row = Math.max(axis, other);
        return variables.get(4 + row * (row + 1) / 2 + Math.min(axis, other));
    }

    /** The position of this jet among all. */
    public int number() {
        return numberOf(value());
    }

    /** The {@link #number} of the jet that a variable belongs to. */
    public static int numberOf(Variable variable) {
        return (variable.index() - Variable.FIRST_OF_JETS) / SIZE;
    }

    /** A variable's position among the {@link #variables} of its jet. */
    public static int placeOf(Variable variable) {
        return (variable.index() - Variable.FIRST_OF_JETS) % SIZE;
    }

    /** How many times the function was differentiated for one of a jet's variables. */
    static int order(int index) {
        int position = (index - Variable.FIRST_OF_JETS) % SIZE;
        return position == 0 ? 0 : position < 4 ? 1 : 2;
    }
}
