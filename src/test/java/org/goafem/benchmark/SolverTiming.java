package org.goafem.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Phase;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.base.Work;

/** Runs one case in this JVM and prints its line of the benchmark's table, the seconds first. */
public final class SolverTiming {
    static final String HEADER =
            "seconds  case               cells  us/cell  solve  estim.   mark  refine  CG last  CG most  peak MB";

    private final Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
    private long clock = System.nanoTime();

    private SolverTiming() {}

    public static void main(String[] arguments) {
        SolverCase chosen = SolverCase.valueOf(arguments[0]);
        Settings settings =
                new Settings(Method.DEFAULT.withDegree(chosen.degree), Stop.NEVER.withMaxElements(chosen.cells), false);
        Run start = Run.start(chosen.problem(), settings, LevelCache.none());
        SolverTiming timing = new SolverTiming();
        Run run = start.finish(Work.onAllCores(), level -> {}, timing::count);
        List<Row> rows = run.rows();
        Row last = rows.get(rows.size() - 1);
        System.out.printf(
                Locale.ROOT,
                "%7.2f  %-16s %8d %7.2f %6.2f %7.2f %6.2f %7.2f %8d %8d %8d  %s%n",
                last.seconds(),
                chosen.label(),
                last.elements(),
                1e6 * last.seconds() / last.elements(),
                timing.of(Phase.SOLVE),
                timing.of(Phase.ESTIMATE),
                timing.of(Phase.MARK),
                timing.of(Phase.REFINE),
                last.linearSteps(),
                rows.stream()
                        .filter(row -> row.dofs() > last.dofs() / 30)
                        .mapToInt(Row::linearSteps)
                        .max()
                        .orElse(0),
                peakHeap() >> 20,
                last.elements() < chosen.cells ? run.outcome().orElseThrow().message() : "");
    }

    private void count(Run run) {
        long now = System.nanoTime();
        seconds.merge(run.phase(), (now - clock) / 1e9, Double::sum);
        clock = now;
    }

    private double of(Phase phase) {
        return seconds.getOrDefault(phase, 0.0);
    }

    /** Of the old generation, where large arrays live; it includes what was not collected yet. */
    private static long peakHeap() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .map(MemoryPoolMXBean::getPeakUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
