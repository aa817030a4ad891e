package tribopt.optimize.methods.internal.islands;

import tribopt.optimize.methods.internal.local.CmaEs;
import tribopt.optimize.methods.internal.local.LocalSearch;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * The populations and lengths of a portfolio's next runs, fitted to the evaluations that the island has left. The
 * numbers were tuned on the instances 101 and up of the problems in {@code bench}.
 */
final class RunSizes {
    /** Runs grow to at most 2 to this power times their first size. */
    private static final int MOST_DOUBLINGS = 6;

    private static final int LARGEST_POPULATION = 640;
    /** A run takes all that is left where that is less than this many times its own length. */
    private static final double STRETCH = 1.5;
    /** The share of the budget for the first run of CMA-ES, whose small population is best for a single optimum. */
    private static final double FIRST_CMA_SHARE = 0.15;

    private static final double LAST_POLISH_SHARE = 0.1;
    private static final int TRIALS_A_LINE = 60;

    private final Portfolio portfolio;
    private final long budgetLeft;
    private final int variables;
    private final long usualDescent;

    RunSizes(Subspace subspace, Portfolio portfolio, long budgetLeft) {
        this.portfolio = portfolio;
        this.budgetLeft = budgetLeft;
        variables = subspace.free().length;
        usualDescent = LocalSearch.usualLength(subspace);
    }

    /** Roughly the evaluations of a strategy's next run. */
    double cost(Strategy strategy) {
        return switch (strategy) {
            case GIVEN_START, MULTISTART, BASIN_HOPPING -> usualDescent / 2.0;
            case GLOBAL_CMA -> globalPopulation() * cmaGenerations();
            case LOCAL_CMA -> Math.min((double) room(), CmaEs.usualPopulation(variables) * cmaGenerations());
            case DIFFERENTIAL_EVOLUTION -> evolutionLength();
            case COORDINATE_SEARCH -> trialsALine() * variables;
        };
    }

    /** For differential evolution the sample is the first population, which then shrinks to nearly nothing. */
    int sample(Strategy strategy) {
        double generations = 40 + 12 * variables;
        return (int)
                (strategy == Strategy.DIFFERENTIAL_EVOLUTION
                        ? Vectors.clamp(2.0 * evolutionLength() / generations, 8, largestPopulation())
                        : Vectors.clamp(budgetLeft / 10.0, 2, 4 + variables));
    }

    /** Larger generations see past more local optima (Auger and Hansen 2005), if the budget lets them converge. */
    int globalPopulation() {
        int usual = CmaEs.usualPopulation(variables);
        int runs = portfolio.runs(Strategy.GLOBAL_CMA);
        double affordable = room() / cmaGenerations();
        double wanted = usual
                * (runs == 0
                        ? Vectors.clamp(FIRST_CMA_SHARE * affordable / usual, 1, 2)
                        : 1 << Math.min(MOST_DOUBLINGS, runs + 2));
        return (int)
                Vectors.clamp(affordable < STRETCH * wanted ? affordable * 0.9 : wanted, usual, largestPopulation());
    }

    long evolutionLength() {
        int doublings = Math.min(MOST_DOUBLINGS, portfolio.runs(Strategy.DIFFERENTIAL_EVOLUTION));
        long wanted = (300 + 32L * variables * variables) << doublings;
        return room() < STRETCH * wanted ? room() : wanted;
    }

    int trialsALine() {
        int doublings = Math.min(2, portfolio.runs(Strategy.COORDINATE_SEARCH));
        return (int) Math.min(TRIALS_A_LINE << doublings, (long) (0.8 * budgetLeft / variables));
    }

    /** Long enough for an ill-conditioned problem; most descents end well before. */
    long polishLength() {
        return Math.min(budgetLeft, 5 * usualDescent / 2);
    }

    /** The evaluations left once some are set aside for a last polish. */
    long room() {
        return budgetLeft - Math.min((long) (budgetLeft * LAST_POLISH_SHARE), usualDescent / 2);
    }

    private int largestPopulation() {
        return Math.min(LARGEST_POPULATION, 20 + 40 * variables);
    }

    private double cmaGenerations() {
        return 50 + 10.0 * variables;
    }
}
