package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.fem.data.Form;
import org.goafem.formula.Jet;

/**
 * What a kernel is given: u_h and a list of {@link Field}s, whose results it returns in the same order. The first field is the equation
 * for u. Each further one, such as the dual problem of another goal, costs one more entry.
 */
public final class Fields {
    private final List<Field> fields;

    /** The different arrays of nodal values, u first, and what is added to each next to the Dirichlet boundary. */
    private final List<double[]> functions = new ArrayList<>();

    private final List<Lifting> liftings;

    /** By field and {@link Jet#number}: the position of the jet's function in {@code functions}, or −1. */
    private final int[][] functionOfJet;

    /** The forms that are compiled together. The first two fields share a program, since their jets do not clash. */
    private final List<List<Form>> groups = new ArrayList<>();

    private final boolean areTheProblems;

    public Fields(double[] u, List<Field> fields) {
        this(u, fields, List.of());
    }

    private Fields(double[] u, List<Field> fields, List<Lifting> liftings) {
        this.fields = List.copyOf(fields);
        this.liftings = liftings;
        functions.add(u);
        functionOfJet = new int[fields.size()][Jet.COUNT];
        for (int field = 0; field < fields.size(); field++) {
            for (Jet jet : Jet.values()) {
                double[] function =
                        jet == Jet.PRIMAL ? u : fields.get(field).functions().get(jet);
                if (function != null && !functions.contains(function)) {
                    functions.add(function);
                }
                functionOfJet[field][jet.number()] = functions.indexOf(function);
            }
        }
        List<Form> forms = fields.stream().map(Field::form).toList();
        areTheProblems = forms.stream().allMatch(form -> form == Form.PRIMAL || form instanceof Form.Dual);
        groups.add(forms.subList(0, Math.min(2, forms.size())));
        forms.stream().skip(2).forEach(form -> groups.add(List.of(form)));
    }

    /** The equation alone. */
    public static Fields of(double[] u) {
        return new Fields(u, List.of(Field.PRIMAL));
    }

    /** The equation, and the dual problems of the first goals, one for each z. */
    public static Fields of(double[] u, double[][] z) {
        return of(Form.PRIMAL, u, z);
    }

    /** The same with another form in the place of the equation. */
    public static Fields of(Form primal, double[] u, double[][] z) {
        List<Field> fields = new ArrayList<>(List.of(new Field(primal, Map.of())));
        for (int goal = 0; goal < z.length; goal++) {
            fields.add(Field.dual(goal, z[goal]));
        }
        return new Fields(u, fields);
    }

    /** The same functions in other fields. */
    public Fields with(List<Field> others) {
        return new Fields(u(), others, liftings);
    }

    /** These fields, with each lifting added to the function that it belongs to. */
    public Fields lifted(List<Lifting> added) {
        return new Fields(u(), fields, List.copyOf(added));
    }

    /** Whether all forms are the equation and the dual problems of its goals. */
    boolean areTheProblems() {
        return areTheProblems;
    }

    public int size() {
        return fields.size();
    }

    public List<Field> all() {
        return fields;
    }

    public double[] u() {
        return functions.get(0);
    }

    /** The nodal values of a field's own unknown. */
    public double[] unknown(int field) {
        return functions.get(functionOf(field, fields.get(field).unknown().number()));
    }

    public List<Lifting> liftings() {
        return liftings;
    }

    /** The lifting that is added to some nodal values, if there is one. */
    public Optional<Lifting> liftingOf(double[] function) {
        return liftings.stream().filter(lifting -> lifting.belongsTo(function)).findFirst();
    }

    List<double[]> functions() {
        return functions;
    }

    int functionOf(int field, int jet) {
        return functionOfJet[field][jet];
    }

    List<List<Form>> groups() {
        return groups;
    }
}
