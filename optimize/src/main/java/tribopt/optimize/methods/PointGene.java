package tribopt.optimize.methods;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;

/**
 * A whole point as one gene of Jenetics. An object for every variable would cost more than many a
 * design does, and the operators here work on whole points anyway.
 */
final class PointGene implements Gene<double[], PointGene> {
    private final Region region;
    private final double[] point;

    PointGene(Region region, double[] point) {
        this.region = region;
        this.point = point;
    }

    static Genotype<PointGene> genotype(Region region, double[] point) {
        return Genotype.of(new Single(new PointGene(region, point)));
    }

    static double[] pointOf(Phenotype<PointGene, Rating> individual) {
        return individual.genotype().gene().point;
    }

    static Member memberOf(Phenotype<PointGene, Rating> individual) {
        return new Member(pointOf(individual), individual.fitness());
    }

    static Phenotype<PointGene, Rating> unrated(Region region, double[] point) {
        return Phenotype.of(genotype(region, point), 1);
    }

    static Phenotype<PointGene, Rating> rated(Region region, Member member) {
        return Phenotype.of(genotype(region, member.point()), 1, member.rating());
    }

    @Override
    public double[] allele() {
        return point;
    }

    @Override
    public PointGene newInstance() {
        return newInstance(region.random(RandomRegistry.random()));
    }

    @Override
    public PointGene newInstance(double[] value) {
        return new PointGene(region, value);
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
