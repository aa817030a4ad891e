package tribopt.optimize.facade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Dimension;
import tribopt.optimize.Dimension.Condition;
import tribopt.optimize.Method;
import tribopt.optimize.PoolRunner;
import tribopt.optimize.Recorder;
import tribopt.optimize.Round;
import tribopt.optimize.Runner;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.methods.Searches;

/**
 * A problem with named variables, objectives and limits. Every method throws {@link IllegalArgumentException}, with the
 * reason, for what cannot be searched.
 *
 * <pre>{@code
 * Optimization can = new Optimization();
 * Variable<Double> radius = can.real("radius", 10, 100);
 * Variable<Double> height = can.real("height", 10, 300);
 * can.minimize("area", x -> 2 * Math.PI * x.get(radius) * (x.get(radius) + x.get(height)));
 * can.atLeast("volume", x -> Math.PI * Math.pow(x.get(radius), 2) * x.get(height), 330_000);
 * System.out.println(can.solve(2000));
 * }</pre>
 */
public final class Optimization {
    private static final int SWEEP_LEVELS = 11;

    private final List<Variable<?>> variables = new ArrayList<>();
    private final List<Criterion> objectives = new ArrayList<>();
    private final List<Criterion> limits = new ArrayList<>();
    private final List<Map<Variable<?>, ?>> starts = new ArrayList<>();
    private Method method = Method.AUTO;
    private long seed = 1;
    private int threads = 1;

    /** A number from {@code min} to {@code max}, both included. */
    public Variable<Double> real(String name, double min, double max) {
        require(min < max && Double.isFinite(max - min), name + " needs a finite range with min below max.");
        return add(
                name,
                new Dimension.Real(SWEEP_LEVELS, Condition.ALWAYS),
                share -> share >= 1 ? max : Math.min(max, min + share * (max - min)),
                value -> value instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max
                        ? (number.doubleValue() - min) / (max - min)
                        : Double.NaN);
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public Variable<Integer> integer(String name, int min, int max) {
        require(min <= max, name + " needs a range with min at most max.");
        require((long) max - min < Integer.MAX_VALUE, name + " has too many values; use a real variable.");
        return add(
                name,
                new Dimension.Whole(max - min + 1, Condition.ALWAYS),
                index -> min + (int) index,
                value -> value instanceof Integer whole && whole >= min && whole <= max ? whole - min : Double.NaN);
    }

    /** One of several options that have no order. */
    public <T> Variable<T> choice(String name, List<T> options) {
        require(!options.isEmpty(), name + " needs at least one option.");
        List<T> own = List.copyOf(options);
        return add(
                name,
                new Dimension.Choice(own.size(), false, Condition.ALWAYS),
                index -> own.get((int) index),
                value -> own.contains(value) ? own.indexOf(value) : Double.NaN);
    }

    /** With several objectives, the result has a front. A design with a value that is not finite is never feasible. */
    public Optimization minimize(String name, ToDoubleFunction<Values> function) {
        objectives.add(new Criterion(name, function, 1, 0));
        return this;
    }

    public Optimization maximize(String name, ToDoubleFunction<Values> function) {
        objectives.add(new Criterion(name, function, -1, 0));
        return this;
    }

    public Optimization atMost(String name, ToDoubleFunction<Values> function, double max) {
        return limit(new Criterion(name, function, 1, max));
    }

    public Optimization atLeast(String name, ToDoubleFunction<Values> function, double min) {
        return limit(new Criterion(name, function, -1, min));
    }

    /** Adds a design to start from, with a value for every variable. */
    public Optimization start(Map<Variable<?>, ?> design) {
        starts.add(Map.copyOf(design));
        return this;
    }

    /** {@link Method#AUTO} unless set. */
    public Optimization method(Method how) {
        method = how;
        return this;
    }

    /** 1 unless set. The same seed gives the same result on any number of threads. */
    public Optimization seed(long value) {
        seed = value;
        return this;
    }

    /** 1 unless set. With more, the functions are called from several threads at once. */
    public Optimization threads(int count) {
        threads = count;
        return this;
    }

    /** Searches with at most so many evaluations. What a function throws comes out here. */
    public Result solve(long evaluations) {
        require(!objectives.isEmpty(), "The problem needs something to minimize or maximize.");
        NamedProblem problem = NamedProblem.of(variables, objectives, limits);
        int longestTask = Settings.of(method, seed, evaluations).longestTask();
        List<double[]> points = starts.stream().map(this::pointOf).toList();
        Search search = Searches.start(problem, new Settings(method, seed, evaluations, 0, longestTask, 0, points));
        try (Runner runner = new PoolRunner(problem, threads, () -> Recorder.NONE, () -> false)) {
            for (Optional<Round> round = search.nextRound(); round.isPresent(); round = search.nextRound()) {
                search.merge(runner.run(round.get()));
            }
        }
        Conclusion conclusion = search.conclude(false);
        return new Result(
                new Solution(problem, conclusion.best().orElseThrow()),
                conclusion.front().stream()
                        .map(trial -> new Solution(problem, trial))
                        .toList(),
                search.evaluations());
    }

    private <T> Variable<T> add(
            String name, Dimension dimension, DoubleFunction<T> decoder, ToDoubleFunction<Object> encoder) {
        require(
                variables.stream().noneMatch(other -> other.name().equals(name)),
                "There is already a variable named " + name + ".");
        Variable<T> variable = new Variable<>(name, variables.size(), dimension, decoder, encoder);
        variables.add(variable);
        return variable;
    }

    private Optimization limit(Criterion limit) {
        require(Double.isFinite(limit.bound()), "The limit on " + limit.name() + " must be finite.");
        limits.add(limit);
        return this;
    }

    private double[] pointOf(Map<Variable<?>, ?> design) {
        double[] point = new double[variables.size()];
        for (Variable<?> variable : variables) {
            Object value = design.get(variable);
            if (value == null) {
                throw new IllegalArgumentException("A starting design has no value for " + variable + ".");
            }
            point[variable.index()] = variable.coordinateOf(value);
        }
        return point;
    }

    private static void require(boolean condition, String sentence) {
        if (!condition) {
            throw new IllegalArgumentException(sentence);
        }
    }
}
