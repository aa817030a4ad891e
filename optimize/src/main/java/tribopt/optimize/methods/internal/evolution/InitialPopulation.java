package tribopt.optimize.methods.internal.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.ranking.FrontPruning;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** Draws the first points of an episode: from anywhere in a subspace, unless told otherwise. */
public final class InitialPopulation {
    private final Subspace subspace;
    private final int size;
    private final RandomGenerator random;
    private final List<double[]> points = new ArrayList<>();
    private Supplier<double[]> source;

    public InitialPopulation(Subspace subspace, int size, RandomGenerator random) {
        this.subspace = subspace;
        this.size = size;
        this.random = random;
        source = () -> subspace.random(random);
    }

    /** Puts a point first, if it lies in the subspace. */
    public void include(double[] start) {
        if (subspace.contains(start)) {
            points.add(subspace.canonical(start.clone()));
        }
    }

    /** Draws around a design, at a distance between a hundredth and a third of each range. */
    public void surround(Individual design) {
        double spread = Math.pow(10, random.nextDouble(-2, -0.5));
        Variation variation = new Variation(subspace);
        source = () -> variation.perturb(design.point(), spread, 0.8, random);
    }

    /**
     * Gives all the same whole numbers and options. One that is good only within a narrow window of the other variables
     * dies out in a mixed population. Small numbers come more often, as 2 differs from 3 more than 11 does from 12.
     *
     * @param donor the design whose values they take, if they are not to be drawn
     */
    public void shareWholes(Optional<Individual> donor) {
        int[] wholes =
                Arrays.stream(subspace.free()).filter(subspace::hasFewValues).toArray();
        double[] values = new double[wholes.length];
        for (int place = 0; place < wholes.length; place++) {
            int count = Subspace.count(subspace.space().dimension(wholes[place]));
            values[place] = Math.min(count, Math.floor(Math.pow(count + 1.0, random.nextDouble()))) - 1;
        }
        int[] choices = subspace.free(Dimension.Choice.class);
        double[] options = random.doubles(choices.length).toArray();
        donor.ifPresent(design -> {
            Arrays.setAll(values, place -> design.point()[wholes[place]]);
            Arrays.setAll(options, place -> subspace.share(design.point(), choices[place]));
        });
        source = () -> {
            double[] shares = subspace.randomShares(random);
            for (int place = 0; place < choices.length; place++) {
                shares[choices[place]] = options[place];
            }
            double[] point = subspace.at(shares);
            for (int place = 0; place < wholes.length; place++) {
                point[wholes[place]] = values[place];
            }
            return subspace.canonical(point);
        };
    }

    /** With designs that are evaluated already and do not dominate each other, as many as fit. */
    public Population population(GeneticOperators operators, List<Individual> known) {
        List<Individual> kept = FrontPruning.keep(known, size);
        return new Population(operators, kept, drawUpTo(size - kept.size()));
    }

    public List<double[]> points() {
        return drawUpTo(size);
    }

    private List<double[]> drawUpTo(int count) {
        while (points.size() < count) {
            points.add(source.get());
        }
        return points;
    }
}
