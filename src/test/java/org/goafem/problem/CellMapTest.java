package org.goafem.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Affine;
import org.goafem.mesh.Bulge;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.MappedPoint;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.junit.jupiter.api.Test;

class CellMapTest {
    private static final Mesh QUARTER = Mesh.of(2, new double[] {0, 0, 1, 0, 0, 1}, new int[] {0, 1, 2});
    private static final CellMap QUARTER_DISC = new CellMap(List.of(Bulge.arc(QUARTER, 0, 1, 2, Math.PI / 2)));

    @Test
    void anArcIsRoundAndTheOtherSidesStay() {
        for (double t = 0; t <= 1; t += 0.125) {
            Vector onCircle = new Vector(Math.cos(t * Math.PI / 2), Math.sin(t * Math.PI / 2), 0);
            assertEquals(0, QUARTER_DISC.apply(Vector.of(1 - t, t)).distance(onCircle), 5e-16);
            assertEquals(0, QUARTER_DISC.apply(Vector.of(t, 0)).distance(Vector.of(t, 0)));
        }
    }

    @Test
    void theDerivativesAreThoseOfTheFormulasAndTheInverseUndoesTheMap() {
        Mesh solid = Mesh.of(3, new double[] {0, 0, 0, 1, 0.1, 0, 0, 1, 0.2, 0.1, 0, 1}, new int[] {0, 1, 2, 3});
        List<Affine> lambda = Affine.barycentric(solid, 0);
        CellMap cubic = new CellMap(List.of(
                Bulge.lagrange(lambda, new int[] {0, 2, 1, 0}, new Vector(0.05, 0.03, -0.02)),
                Bulge.lagrange(lambda, new int[] {0, 1, 1, 1}, new Vector(0.01, 0.04, 0.02))));
        Vector node = solid.point(1).towards(solid.point(2), 1.0 / 3);
        assertEquals(0, cubic.apply(node).minus(node).distance(new Vector(0.05, 0.03, -0.02)), 1e-15);
        check(cubic, 3, new Vector(0.3, 0.2, 0.25));
        check(QUARTER_DISC, 2, Vector.of(0.6, 0.3));
    }

    private static void check(CellMap map, int dimension, Vector point) {
        MappedPoint mapped = new MappedPoint(dimension, true).moveTo(map, point.x(), point.y(), point.z());
        for (int i = 0; i < dimension; i++) {
            Formula component = MapFormulas.component(map, i);
            assertEquals(component.value(point.toArray()), mapped.position(i), 1e-15);
            for (int j = 0; j < dimension; j++) {
                Formula first = component.derivative(Variable.axis(j));
                assertEquals(first.value(point.toArray()), mapped.first(i, j), 1e-14);
                for (int k = 0; k < dimension; k++) {
                    Formula second = first.derivative(Variable.axis(k));
                    assertEquals(second.value(point.toArray()), mapped.second(i, j, k), 1e-14);
                }
            }
        }
        assertEquals(0, map.inverse(map.apply(point)).orElseThrow().distance(point), 1e-15);
    }
}
