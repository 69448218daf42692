package org.goafem.fem.equilibration;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.element.RaviartThomas;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;

/**
 * The residuals' projections onto the polynomials of the space's degree, which equilibration can balance, and the sizes of what the
 * projections miss.
 */
final class Projections {
    final RaviartThomas element;

    /** The numbers of a cell in {@link #imbalances}. */
    final int width;

    /** By field, for each cell: on each facet the outflow of the projected S minus the projected ω, and then the projected r − div S. */
    final double[][] imbalances;

    /** What is bounded through the norm's reaction and Robin terms. */
    final Gram misfits;

    /** What is bounded through the gradient, by the inequalities of Poincaré and of traces. It is a sum of so many squares in each cell. */
    final Gram oscillations;

    final short[] oscillationCounts;

    /** For u and its derivatives by their fields, and by 4 × cell + facet: the coordinates of the projection of dirichlet − u_h, and then the mean of |dirichlet|. */
    final Map<Integer, Map<Integer, double[]>> dirichletMisfits = new TreeMap<>();

    /** By field, the largest root mean square of that difference on a facet where the data may not be smooth. */
    final Map<Integer, Double> roughMisfits = new ConcurrentHashMap<>();

    private Projections(Discretisation level, int fields) {
        int cells = level.mesh().cellCount();
        element = RaviartThomas.of(level.basis());
        width = element.outflows() + level.basis().size();
        imbalances = new double[fields][width * cells];
        misfits = new Gram(fields, cells);
        oscillations = new Gram(fields, cells);
        oscillationCounts = new short[cells];
    }

    static Projections of(Discretisation level, Fields fields, EnergyNorm norm, Work work) {
        Projections projections = new Projections(level, fields.size());
        IntStream.range(0, fields.size())
                .filter(field -> field == 0 || fields.all().get(field).form().isTangent())
                .forEach(field -> projections.dirichletMisfits.put(field, new ConcurrentSkipListMap<>()));
        CellKernel.run(level, work, () -> new ProjectionKernel(level, fields, norm, projections, work));
        return projections;
    }
}
