package org.goafem.fem.kernel;

import java.util.HashMap;
import java.util.Map;
import org.goafem.fem.data.Form;
import org.goafem.formula.Jet;

/**
 * A weak form with the discrete functions that it is taken at. Every form also sees u_h.
 *
 * @param functions the nodal values behind the form's other jets. That of {@link Jet#DUAL} is the form's own unknown; a form without one
 *     is an equation for u.
 */
public record Field(Form form, Map<Jet, double[]> functions) {
    public static final Field PRIMAL = new Field(Form.PRIMAL, Map.of());

    /** The dual problem of a goal, taken at z. */
    public static Field dual(int goal, double[] z) {
        return new Field(Form.dual(goal), Map.of(Jet.DUAL, z));
    }

    /** The jet of the form's own unknown. */
    public Jet unknown() {
        return functions.containsKey(Jet.DUAL) ? Jet.DUAL : Jet.PRIMAL;
    }

    /** Another form, which also sees one more function. */
    public Field with(Form other, Jet jet, double[] function) {
        Map<Jet, double[]> more = new HashMap<>(functions);
        more.put(jet, function);
        return new Field(other, more);
    }
}
