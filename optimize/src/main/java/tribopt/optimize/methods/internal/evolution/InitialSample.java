package tribopt.optimize.methods.internal.evolution;

import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.ranking.Individual;

/** Evaluates a few points, from which another algorithm then starts. */
public final class InitialSample implements Algorithm {
    private final List<double[]> points;
    private List<Individual> individuals = List.of();

    public InitialSample(List<double[]> points) {
        this.points = points;
    }

    public static InitialSample read(StateReader in) {
        return new InitialSample(in.getList(StateReader::getDoubles));
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        individuals = function.individuals(points);
        return false;
    }

    @Override
    public List<Individual> individuals() {
        return individuals;
    }

    @Override
    public void write(StateWriter out) {
        out.putList(points, (point, item) -> item.putDoubles(point));
    }
}
