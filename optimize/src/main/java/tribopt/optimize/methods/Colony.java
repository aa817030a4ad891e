package tribopt.optimize.methods;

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

/** A population that Jenetics evolves, a generation a step. */
final class Colony implements Stage {

    private final Breeding breeding;
    private final Engine<PointGene, Rating> engine;
    /** The first generation's points, until they are rated. */
    private List<double[]> founders;

    private List<Member> population;
    private Rater rater = points -> new Rating[0];

    Colony(Breeding breeding, List<Member> population, List<double[]> founders) {
        this.breeding = breeding;
        this.population = population;
        this.founders = founders;
        Region region = breeding.region;
        engine = new Engine.Builder<PointGene, Rating>(
                        this::rate,
                        PointGene.genotype(region, new double[region.space().width()]))
                .populationSize(2 * (population.size() + founders.size()))
                .offspringFraction(0.5)
                .offspringSelector(breeding.mating())
                // The engine picks survivors before it rates the children, so that choice is put off.
                .survivorsSelector(Breeding.EVERYONE)
                .alterers(breeding)
                .optimize(Optimize.MINIMUM)
                .executor(Runnable::run)
                .build();
    }

    static Colony read(StateReader in, Breeding breeding) {
        breeding.read(in);
        return new Colony(breeding, in.getList(Member::read), in.getList(StateReader::getDoubles));
    }

    @Override
    public boolean step(Rater stepRater, RandomGenerator random, double progress) {
        rater = stepRater;
        if (!founders.isEmpty()) {
            population = Stream.concat(population.stream(), rater.members(founders).stream())
                    .toList();
            founders = List.of();
            return true;
        }
        breeding.advance(progress);
        population = RandomRegistry.with(random, registered -> {
            ISeq<Phenotype<PointGene, Rating>> both = engine.evolve(
                            EvolutionStart.of(breeding.phenotypes(population), 1))
                    .population();
            return Breeding.members(breeding.select(both, population.size(), Optimize.MINIMUM));
        });
        return !breeding.hasConverged(population);
    }

    /** Only between steps. */
    void admit(List<Member> migrants) {
        if (founders.isEmpty() && !migrants.isEmpty()) {
            population = breeding.admit(population, migrants);
        }
    }

    @Override
    public List<Member> members() {
        return population;
    }

    @Override
    public void write(StateWriter out) {
        breeding.write(out);
        out.putList(population, Member::write).putList(founders, (point, item) -> item.putDoubles(point));
    }

    /** Rates the children, which follow their parents, as one batch. */
    private ISeq<Phenotype<PointGene, Rating>> rate(Seq<Phenotype<PointGene, Rating>> individuals) {
        int parents = population.size();
        if (individuals.size() == parents) {
            return individuals.asISeq();
        }
        double[][] points = new double[individuals.size() - parents][];
        for (int child = 0; child < points.length; child++) {
            points[child] = PointGene.pointOf(individuals.get(parents + child));
        }
        Rating[] ratings = rater.rate(points);
        MSeq<Phenotype<PointGene, Rating>> rated = MSeq.of(individuals);
        for (int child = 0; child < points.length; child++) {
            rated.set(parents + child, individuals.get(parents + child).withFitness(ratings[child]));
        }
        return rated.toISeq();
    }
}
