package tribopt.optimize.methods.internal.evolution;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** A way to evolve, as Jenetics operators: parents are selected, each has one child, and then half of all survive. */
public abstract class GeneticOperators implements Alterer<PointGene, Fitness>, Selector<PointGene, Fitness> {
    static final Selector<PointGene, Fitness> EVERYONE = (population, count, direction) -> population.asISeq();

    public final Subspace subspace;

    GeneticOperators(Subspace subspace) {
        this.subspace = subspace;
    }

    /** Picks as many parents as there are individuals; unless told otherwise, each individual once. */
    Selector<PointGene, Fitness> mating() {
        return EVERYONE;
    }

    /** A new point for each parent in turn. */
    abstract double[][] children(List<Individual> parents, RandomGenerator random);

    /** As many as there are parents. */
    public abstract List<Individual> survivors(
            List<Individual> parents, List<Individual> children, RandomGenerator random);

    /** Whether a population has nothing more to find. */
    abstract boolean hasConverged(List<Individual> population);

    /** Tells the next generation what share of the population's evaluations is used. */
    void advance(double progress) {}

    /** Takes designs from other islands into a population. */
    public List<Individual> admit(List<Individual> population, List<Individual> migrants) {
        return population;
    }

    /** Writes its adapted parameters. */
    public void write(StateWriter out) {}

    public void read(StateReader in) {}

    @Override
    public final AltererResult<PointGene, Fitness> alter(Seq<Phenotype<PointGene, Fitness>> parents, long generation) {
        double[][] points = children(individuals(parents), RandomRegistry.random());
        MSeq<Phenotype<PointGene, Fitness>> children = MSeq.ofLength(points.length);
        for (int index = 0; index < points.length; index++) {
            children.set(index, PointGene.unevaluated(subspace, subspace.canonical(points[index])));
        }
        return new AltererResult<>(children.toISeq(), points.length);
    }

    /** Takes {@code count} parents followed by their children. */
    @Override
    public final ISeq<Phenotype<PointGene, Fitness>> select(
            Seq<Phenotype<PointGene, Fitness>> population, int count, Optimize direction) {
        List<Individual> all = individuals(population);
        return phenotypes(survivors(all.subList(0, count), all.subList(count, all.size()), RandomRegistry.random()));
    }

    final ISeq<Phenotype<PointGene, Fitness>> phenotypes(List<Individual> individuals) {
        MSeq<Phenotype<PointGene, Fitness>> population = MSeq.ofLength(individuals.size());
        for (int index = 0; index < individuals.size(); index++) {
            population.set(index, PointGene.evaluated(subspace, individuals.get(index)));
        }
        return population.toISeq();
    }

    public static List<Individual> individuals(Seq<Phenotype<PointGene, Fitness>> population) {
        List<Individual> individuals = new ArrayList<>(population.size());
        for (int index = 0; index < population.size(); index++) {
            individuals.add(PointGene.individualOf(population.get(index)));
        }
        return individuals;
    }
}
