package tribopt.optimize.methods.internal.evolution;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * A whole point as one gene of Jenetics. An object for every variable would cost more than many a
 * design does, and the operators here work on whole points anyway.
 */
final class PointGene implements Gene<double[], PointGene> {
    private final Subspace subspace;
    private final double[] point;

    PointGene(Subspace subspace, double[] point) {
        this.subspace = subspace;
        this.point = point;
    }

    static Genotype<PointGene> genotype(Subspace subspace, double[] point) {
        return Genotype.of(new Single(new PointGene(subspace, point)));
    }

    static double[] pointOf(Phenotype<PointGene, Fitness> individual) {
        return individual.genotype().gene().point;
    }

    static Individual individualOf(Phenotype<PointGene, Fitness> individual) {
        return new Individual(pointOf(individual), individual.fitness());
    }

    static Phenotype<PointGene, Fitness> unevaluated(Subspace subspace, double[] point) {
        return Phenotype.of(genotype(subspace, point), 1);
    }

    static Phenotype<PointGene, Fitness> evaluated(Subspace subspace, Individual individual) {
        return Phenotype.of(genotype(subspace, individual.point()), 1, individual.fitness());
    }

    @Override
    public double[] allele() {
        return point;
    }

    @Override
    public PointGene newInstance() {
        return newInstance(subspace.random(RandomRegistry.random()));
    }

    @Override
    public PointGene newInstance(double[] value) {
        return new PointGene(subspace, value);
    }

    @Override
    public boolean isValid() {
        return true;
    }

    private record Single(PointGene only) implements Chromosome<PointGene> {
        @Override
        public Chromosome<PointGene> newInstance() {
            return new Single(only.newInstance());
        }

        @Override
        public Chromosome<PointGene> newInstance(ISeq<PointGene> genes) {
            return new Single(genes.get(0));
        }

        @Override
        public boolean isValid() {
            return true;
        }

        @Override
        public PointGene get(int index) {
            return only;
        }

        @Override
        public int length() {
            return 1;
        }
    }
}
