package org.goafem.fem.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import org.goafem.fem.element.Quadrature;
import org.goafem.formula.Formula;
import org.goafem.formula.Steepness;
import org.goafem.formula.Switch;
import org.jspecify.annotations.Nullable;

/**
 * Makes, for one thread, the plans of cells and facets. It subdivides until on every part the data are smooth and resolved,
 * or jump or are steep in one direction only. What is still in doubt when the budget is spent goes into the plan.
 */
final class Planner {
    /**
     * A simplex still to be dealt with.
     *
     * @param fitted whether it may reach a little over a curved jump
     * @param cuts how many straight jumps it has been cut along
     */
    private record Task(Simplex simplex, Cases cases, boolean fitted, int cuts) {}

    /** A part below this share of its cell is small enough for the lowest rule. */
    private static final double SMALL_SHARE = 1.0 / 64;
    /** Each cut multiplies the simplices that the next one meets, so further parallel jumps are swept. */
    private static final int CUTS_BEFORE_SWEEPING = 3;
    /** The most that a carrier may bend, relative to its spread, for a sweep to be tried. */
    private static final double SWEEPABLE = 0.15;
    /** {@link Slabs} count on ten points along a ray in each interval. Higher grades take more, and so test that. */
    private static final int TEN_POINTS = 19;
    /** The points that sweeps may try out, for each split of the budget. */
    private static final int POINTS_PER_SPLIT = 300;
    /** The degrees that a part of an interval gets beyond those confirmed. The load of a layer nearly cancels in the goal. */
    private static final int SPARE_ON_INTERVAL = 8;

    /** A part is not halved once it is this much smaller than its coordinates. Its points would be rounded onto a singularity inside it. */
    private static final double SMALLEST = 1e12;

    private final ProblemData data;
    private final int degree;
    private final QuadratureBudget budget;
    private final Resolution resolution;
    private final Queue<Task> tasks = new ArrayDeque<>();
    private final Map<LocalForm, List<CellPlan.Part>> parts = new LinkedHashMap<>();
    private int initialCell;
    private int splitsLeft;
    private long pointsLeft;
    private double doubt;
    private final Set<CellPlan.Trait> traits = EnumSet.noneOf(CellPlan.Trait.class);

    Planner(ProblemData data, int degree, QuadratureBudget budget, double[] scales) {
        this.data = data;
        this.degree = degree;
        this.budget = budget;
        resolution = new Resolution(degree, budget, scales);
    }

    /** The plan for a cell or one of its facets. What is decided on the cell holds on the facet, as seen from inside. */
    CellPlan plan(Simplex cell, Simplex whole, int inInitialCell) {
        initialCell = inInitialCell;
        parts.clear();
        doubt = 0;
        traits.clear();
        pointsLeft = (long) POINTS_PER_SPLIT * budget.splits();
        Cases cases = data.cases().on(cell, initialCell);
        cases = whole.dimension() < cell.dimension() ? cases.on(whole, initialCell) : cases;
        boolean proven = cases.firstOpen() == null;
        if (!proven) {
            List<Task> smooth = cutAlongJumps(new Task(whole, cases, false, 0));
            Set<LocalForm> forms = new HashSet<>(parts.keySet());
            smooth.forEach(task -> forms.add(data.form(task.cases())));
            if (doubt > 0 || forms.size() > 1) {
                return inParts(smooth);
            }
            // The jumps only touch it.
            cases = smooth.isEmpty() ? cases.at(whole.centre()) : smooth.get(0).cases();
            parts.clear();
            traits.clear();
        }
        LocalForm form = data.form(cases);
        int grade = 0;
        if (!form.isPolynomial()) {
            grade = SingularRule.singularCorners(form, whole) == 0
                    ? resolution.grade(form, whole)
                    : Resolution.UNRESOLVED;
        }
        return grade == Resolution.UNRESOLVED
                ? inParts(List.of(new Task(whole, cases, false, 0)))
                : CellPlan.plain(form, grade, proven && grade == 0);
    }

    /** Returns the simplices that no jump crosses. Breadth first, so that running out of splits leaves an even resolution. */
    private List<Task> cutAlongJumps(Task whole) {
        List<Task> smooth = new ArrayList<>();
        splitsLeft = budget.splits();
        int cutsLeft = 4 * budget.splits();
        tasks.add(whole);
        for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
            Switch.Sign sign = task.cases().firstOpen();
            if (sign == null) {
                smooth.add(task);
            } else if (cutsLeft < 0) {
                doubt += task.simplex().share();
                smooth.add(
                        new Task(task.simplex(), task.cases().at(task.simplex().centre()), true, 0));
            } else {
                cutsLeft -= cut(task, sign);
            }
        }
        return smooth;
    }

    /** Deals with one jump, and returns how many simplices cutting along it has added. */
    private int cut(Task task, Switch.Sign sign) {
        LevelCut cut = new LevelCut(sign.level(), task.simplex());
        if (!cut.misses()) {
            // The plane is placed to cancel the leading error. In 3D it is so much cheaper than a sweep that it goes
            // first.
            double error = task.simplex().share() * cut.misfit() * cut.misfit();
            boolean plane = cut.misfit() < 1 && error <= budget.misfit();
            boolean worthSweeping = cut.isAffine()
                    ? task.cuts() == CUTS_BEFORE_SWEEPING
                    : !plane || task.simplex().dimension() == 2;
            if (worthSweeping && sweep(task, sign.level().enclosure().carrier())) {
                return 0;
            }
            if (!plane && splitsLeft > 0) {
                split(task, task.simplex().halves());
                return 0;
            }
            doubt += plane ? 0 : error;
        }
        List<LevelCut.Side> sides = cut.sides();
        for (LevelCut.Side side : sides) {
            Cases cases = task.cases().assuming(sign, side.on()).on(side.simplex(), initialCell);
            boolean fitted = task.fitted() || !(cut.isAffine() || cut.misses());
            tasks.add(new Task(side.simplex(), cases, fitted, task.cuts() + (sides.size() > 1 ? 1 : 0)));
        }
        return sides.size() - 1;
    }

    private CellPlan inParts(List<Task> smooth) {
        splitsLeft = budget.splits() / 4;
        tasks.addAll(smooth);
        for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
            resolve(task, data.form(task.cases()));
        }
        List<CellPlan.Part> all = new ArrayList<>();
        parts.values().forEach(all::addAll);
        return new CellPlan(
                all.get(0).form(), Resolution.TOP_GRADE, false, List.copyOf(all), doubt, Set.copyOf(traits));
    }

    private void resolve(Task task, LocalForm form) {
        Simplex simplex = task.simplex();
        if (form.isPolynomial() || (task.fitted() && simplex.share() < SMALL_SHARE && simplex.dimension() > 1)) {
            add(task, form, 0);
            return;
        }
        int singular = task.fitted() ? 0 : SingularRule.singularCorners(form, simplex);
        if (singular == 0) {
            int grade = resolution.grade(form, simplex);
            if (grade != Resolution.UNRESOLVED) {
                add(task, form, grade);
            } else if (!sweep(task, resolution.steepAlong(form, simplex, Steepness.Kind.ROUGH))) {
                splitOrGiveUp(task, form, simplex.allCorners());
            }
        } else if (singular == simplex.allCorners()
                || !SingularRule.isSingularAt(form, simplex, simplex.centre(singular))) {
            splitOrGiveUp(task, form, singular);
        } else if (splitsLeft > 0 && resolution.steepAlong(form, simplex, Steepness.Kind.BESIDE_POLES) != null) {
            split(task, simplex.halves());
        } else {
            addSingular(form, simplex.startingWith(singular), Integer.bitCount(singular));
        }
    }

    /** Adds the parts of a simplex, if all that its data jump or are steep along is this carrier. */
    private boolean sweep(Task task, @Nullable Formula carrier) {
        if (carrier == null || task.simplex().dimension() == 1 || pointsLeft < 0) {
            return false;
        }
        LevelSamples samples = new LevelSamples(carrier, task.simplex());
        if (!(samples.bend() < SWEEPABLE * samples.spread()) || !samples.isTrusted(SWEEPABLE)) {
            return false;
        }
        Map<SweepRule, Slabs> slices = new LinkedHashMap<>();
        for (SweepRule slice : SweepRule.slices(samples)) {
            Slabs slabs = new Slabs(data, resolution, task.cases(), slice.carrier, initialCell);
            if (!slice.fits(slabs::isSmooth)) {
                return false;
            }
            slices.put(slice, slabs);
        }
        List<CellPlan.Part> swept = new ArrayList<>();
        for (Map.Entry<SweepRule, Slabs> slice : slices.entrySet()) {
            List<Slabs.Branch> branches = slice.getValue().branches();
            if (branches == null) {
                return false;
            }
            for (Slabs.Branch branch : branches) {
                Quadrature rule = confirmedRule(slice.getKey(), branch);
                if (rule == null) {
                    return false;
                }
                swept.add(new CellPlan.Part(branch.form(), slice.getKey().carrier.simplex, rule, rule));
            }
        }
        swept.forEach(this::add);
        traits.add(CellPlan.Trait.SWEPT);
        return true;
    }

    /** {@link Slabs} underrate a narrow algebraic peak, such as 1/(1 + x²/w²), so their intervals may need halving. */
    private @Nullable Quadrature confirmedRule(SweepRule slice, Slabs.Branch branch) {
        Quadrature rule = ruleIfConfirmed(slice, branch);
        return rule == null && branch.ends().size() > 2 ? ruleIfConfirmed(slice, branch.halved()) : rule;
    }

    private @Nullable Quadrature ruleIfConfirmed(SweepRule slice, Slabs.Branch branch) {
        Simplex simplex = slice.carrier.simplex;
        Map<Integer, Quadrature> known = new HashMap<>();
        IntFunction<Quadrature> rules = grade -> known.computeIfAbsent(grade, key -> sweepRule(slice, branch, grade));
        int grade = resolution.firstConfirmed(branch.form(), simplex, rules, budget.ofSweeps());
        boolean exact = degreeOfSweep(branch.form(), 0) == degreeOfSweep(branch.form(), 1);
        return grade == Resolution.UNRESOLVED
                ? null
                : rules.apply(exact ? grade : Math.max(grade, Math.min(2, lowestGrade(simplex))));
    }

    private Quadrature sweepRule(SweepRule slice, Slabs.Branch branch, int grade) {
        int along = degreeOfSweep(branch.form(), grade) + slice.carrier.simplex.dimension() - 1;
        Quadrature rule = slice.between(
                branch.ends(),
                branch.ends().size() > 2 ? Math.max(along, TEN_POINTS + Resolution.extraDegree(grade)) : along,
                degreeOfSweep(branch.form(), 0) + Resolution.extraDegree(grade));
        pointsLeft -= rule.size();
        return rule;
    }

    /** One rule serves all integrals. */
    private int degreeOfSweep(LocalForm form, int grade) {
        RuleDegrees degrees = form.ruleDegrees(degree, grade);
        return Math.max(Math.max(degrees.source(), degrees.jump()), 2 * degree);
    }

    /** Halves the longest edge of a face, as long as the budget lasts. */
    private void splitOrGiveUp(Task task, LocalForm form, int face) {
        if (splitsLeft > 0 && task.simplex().distanceOverSize() < SMALLEST) {
            split(task, task.simplex().halves(face));
        } else {
            doubt += task.simplex().share() * resolution.doubt(form, task.simplex(), 2);
            add(task, form, 2);
        }
    }

    private void split(Task task, List<Simplex> halves) {
        splitsLeft--;
        for (Simplex half : halves) {
            tasks.add(new Task(half, task.cases().on(half, initialCell), task.fitted(), task.cuts()));
        }
    }

    private int lowestGrade(Simplex simplex) {
        return simplex.share() < SMALL_SHARE ? 0 : budget.lowestGrade();
    }

    private void add(Task task, LocalForm form, int grade) {
        Simplex simplex = task.simplex();
        RuleDegrees degrees = form.ruleDegrees(degree, Math.max(grade, lowestGrade(simplex)));
        int spare = simplex.dimension() == 1 && !form.isPolynomial() ? SPARE_ON_INTERVAL : 0;
        Quadrature sources = Quadrature.gauss(simplex.dimension(), Math.max(degrees.source(), 2 * degree) + spare);
        Quadrature fluxes = fluxRule(simplex, degrees);
        if (task.fitted()) {
            traits.add(CellPlan.Trait.FITTED);
        }
        if (task.fitted() && !form.isPolynomial()) {
            sources = resolution.whereDefined(form, simplex, sources);
            fluxes = resolution.whereDefined(form, simplex, fluxes);
        }
        add(new CellPlan.Part(form, simplex, sources, fluxes));
    }

    private void addSingular(LocalForm form, Simplex simplex, int inFace) {
        RuleDegrees degrees = form.ruleDegrees(degree, 0);
        SingularRule graded = new SingularRule(form, simplex, inFace, degrees.source());
        Quadrature rule = resolution.whereDefined(form, simplex, graded.rule());
        traits.add(CellPlan.Trait.SINGULAR);
        if (!graded.isSquareIntegrable()) {
            traits.add(CellPlan.Trait.NOT_SQUARE_INTEGRABLE);
        }

        add(new CellPlan.Part(form, simplex, rule, form.fluxData().isPolynomial() ? fluxRule(simplex, degrees) : rule));
    }

    /** It also serves to project the flux, and to square it. */
    private Quadrature fluxRule(Simplex simplex, RuleDegrees degrees) {
        return Quadrature.gauss(simplex.dimension(), Math.max(degrees.jump(), 2 * degree));
    }

    private void add(CellPlan.Part part) {
        parts.computeIfAbsent(part.form(), form -> new ArrayList<>()).add(part);
    }
}
