package tribopt.optimize.methods.internal.islands;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/**
 * Shares one island's evaluations in one subspace among the strategies. Each has a prior share. That of an independent
 * strategy falls with the number of others that found better designs; that of one which starts from the incumbent rises
 * when it improves on it, and falls when it does not.
 */
final class Portfolio {
    /** A gain of less than this share of the objective is no success. */
    private static final double CLEAR = 1e-6;

    /** What is left of an independent strategy's share for each other that is ahead of it. */
    private static final double BEHIND = 0.4;
    /** How fast the rate of success follows a success and a failure. */
    private static final double RISE = 0.5;

    private static final double FALL = 0.15;
    /** The factor on the share of a strategy that never succeeds, and what always succeeding adds to it. */
    private static final double LEAST_CREDIT = 0.15;

    private static final double SUCCESS_CREDIT = 3;

    private static final int MOST_WAITING_STARTS = 16;

    private final Map<Strategy, Account> accounts = new EnumMap<>(Strategy.class);
    /** The user's starts that are still to be polished, the best first. */
    private final List<Individual> waitingStarts = new ArrayList<>();

    private static final class Account {
        private int runs;
        private long spent;
        /** The share of recent runs that improved on the incumbent. */
        private double success = 0.3;

        private Optional<Fitness> best = Optional.empty();
    }

    static Portfolio read(StateReader in) {
        Portfolio portfolio = new Portfolio();
        for (Strategy strategy : Strategy.values()) {
            Account account = portfolio.account(strategy);
            account.runs = in.getInt();
            account.spent = in.getLong();
            account.success = in.getDouble();
            account.best = in.getOptional(Fitness::read);
        }
        portfolio.waitingStarts.addAll(in.getList(Individual::read));
        return portfolio;
    }

    void write(StateWriter out) {
        for (Strategy strategy : Strategy.values()) {
            Account account = account(strategy);
            out.putInt(account.runs).putLong(account.spent).putDouble(account.success);
            out.putOptional(account.best, Fitness::write);
        }
        out.putList(waitingStarts, Individual::write);
    }

    /** How many runs of a strategy have ended. */
    int runs(Strategy strategy) {
        return account(strategy).runs;
    }

    /** The strategy that would be furthest behind its share half way through its next run. */
    Strategy choose(ToDoubleFunction<Strategy> prior, ToDoubleFunction<Strategy> cost) {
        Strategy chosen = Strategy.MULTISTART;
        double least = Double.POSITIVE_INFINITY;
        for (Strategy strategy : Strategy.values()) {
            double due = (account(strategy).spent + cost.applyAsDouble(strategy) / 2)
                    / (prior.applyAsDouble(strategy) * credit(strategy));
            if (due < least) {
                least = due;
                chosen = strategy;
            }
        }
        return chosen;
    }

    void record(Strategy strategy, long spent, Fitness result, Optional<Fitness> incumbent) {
        Account account = account(strategy);
        account.runs++;
        account.spent += spent;
        boolean improved =
                incumbent.filter(known -> !result.clearlyBeats(known, CLEAR)).isEmpty();
        account.success += ((improved ? 1 : 0) - account.success) * (improved ? RISE : FALL);
        account.best = account.best.filter(best -> !result.beats(best)).or(() -> Optional.of(result));
    }

    void queueStarts(List<Individual> starts) {
        starts.stream().sorted(Evaluated.BEST_FIRST).limit(MOST_WAITING_STARTS).forEach(waitingStarts::add);
    }

    Optional<Individual> takeStart() {
        return waitingStarts.isEmpty() ? Optional.empty() : Optional.of(waitingStarts.remove(0));
    }

    private double credit(Strategy strategy) {
        Account account = account(strategy);
        if (!strategy.isIndependent) {
            return LEAST_CREDIT + SUCCESS_CREDIT * account.success;
        }
        int ahead = 0;
        for (Strategy other : Strategy.values()) {
            Optional<Fitness> rival = account(other).best.filter(best -> other.isIndependent);
            ahead += account.best
                            .flatMap(own -> rival.filter(best -> best.clearlyBeats(own, CLEAR)))
                            .isPresent()
                    ? 1
                    : 0;
        }
        return Math.pow(BEHIND, ahead);
    }

    private Account account(Strategy strategy) {
        return accounts.computeIfAbsent(strategy, key -> new Account());
    }
}
