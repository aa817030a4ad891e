package tribopt.optimize.methods.internal.evolution;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** A population that Jenetics evolves, a generation a step. */
public final class Population implements Algorithm {

    private final GeneticOperators operators;
    private final Engine<PointGene, Fitness> engine;
    /** The first generation's points, until they are evaluated. */
    private List<double[]> initial;

    private List<Individual> population;
    private FitnessFunction function = points -> new Fitness[0];

    public Population(GeneticOperators operators, List<Individual> population, List<double[]> initial) {
        this.operators = operators;
        this.population = population;
        this.initial = initial;
        Subspace subspace = operators.subspace;
        engine = new Engine.Builder<PointGene, Fitness>(
                        this::evaluate,
                        PointGene.genotype(subspace, new double[subspace.space().width()]))
                .populationSize(2 * (population.size() + initial.size()))
                .offspringFraction(0.5)
                .offspringSelector(operators.mating())
                // The engine picks survivors before it evaluates the children, so that choice is put off.
                .survivorsSelector(GeneticOperators.EVERYONE)
                .alterers(operators)
                .optimize(Optimize.MINIMUM)
                .executor(Runnable::run)
                .build();
    }

    public static Population read(StateReader in, GeneticOperators operators) {
        operators.read(in);
        return new Population(operators, in.getList(Individual::read), in.getList(StateReader::getDoubles));
    }

    @Override
    public boolean step(FitnessFunction stepFunction, RandomGenerator random, double progress) {
        function = stepFunction;
        if (!initial.isEmpty()) {
            population = Stream.concat(population.stream(), function.individuals(initial).stream())
                    .toList();
            initial = List.of();
            return true;
        }
        operators.advance(progress);
        population = RandomRegistry.with(random, registered -> {
            ISeq<Phenotype<PointGene, Fitness>> both = engine.evolve(
                            EvolutionStart.of(operators.phenotypes(population), 1))
                    .population();
            return GeneticOperators.individuals(operators.select(both, population.size(), Optimize.MINIMUM));
        });
        return !operators.hasConverged(population);
    }

    /** Only between steps. */
    public void admit(List<Individual> migrants) {
        if (initial.isEmpty() && !migrants.isEmpty()) {
            population = operators.admit(population, migrants);
        }
    }

    @Override
    public List<Individual> individuals() {
        return population;
    }

    @Override
    public void write(StateWriter out) {
        operators.write(out);
        out.putList(population, Individual::write).putList(initial, (point, item) -> item.putDoubles(point));
    }

    /** Evaluates the children, which follow their parents, as one batch. */
    private ISeq<Phenotype<PointGene, Fitness>> evaluate(Seq<Phenotype<PointGene, Fitness>> individuals) {
        int parents = population.size();
        if (individuals.size() == parents) {
            return individuals.asISeq();
        }
        double[][] points = new double[individuals.size() - parents][];
        for (int child = 0; child < points.length; child++) {
            points[child] = PointGene.pointOf(individuals.get(parents + child));
        }
        Fitness[] fitnesses = function.evaluate(points);
        MSeq<Phenotype<PointGene, Fitness>> evaluated = MSeq.of(individuals);
        for (int child = 0; child < points.length; child++) {
            evaluated.set(parents + child, individuals.get(parents + child).withFitness(fitnesses[child]));
        }
        return evaluated.toISeq();
    }
}
