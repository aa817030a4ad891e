package tribopt.optimize.methods;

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

/** A way to evolve, as Jenetics operators: parents are selected, each has one child, and then half of all survive. */
abstract class Breeding implements Alterer<PointGene, Rating>, Selector<PointGene, Rating> {
    static final Selector<PointGene, Rating> EVERYONE = (population, count, direction) -> population.asISeq();

    final Region region;

    Breeding(Region region) {
        this.region = region;
    }

    /** Picks as many parents as there are members; unless told otherwise, each member once. */
    Selector<PointGene, Rating> mating() {
        return EVERYONE;
    }

    /** A new point for each parent in turn. */
    abstract double[][] children(List<Member> parents, RandomGenerator random);

    /** As many as there are parents. */
    abstract List<Member> survivors(List<Member> parents, List<Member> children, RandomGenerator random);

    /** Whether a population has nothing more to find. */
    abstract boolean hasConverged(List<Member> population);

    /** Tells the next generation what share of the colony's evaluations is used. */
    void advance(double progress) {}

    /** Takes designs from other islands into a population. */
    List<Member> admit(List<Member> population, List<Member> migrants) {
        return population;
    }

    /** Writes what it has learnt in a colony's life. */
    void write(StateWriter out) {}

    void read(StateReader in) {}

    @Override
    public final AltererResult<PointGene, Rating> alter(Seq<Phenotype<PointGene, Rating>> parents, long generation) {
        double[][] points = children(members(parents), RandomRegistry.random());
        MSeq<Phenotype<PointGene, Rating>> children = MSeq.ofLength(points.length);
        for (int index = 0; index < points.length; index++) {
            children.set(index, PointGene.unrated(region, region.tidy(points[index])));
        }
        return new AltererResult<>(children.toISeq(), points.length);
    }

    /** Takes {@code count} parents followed by their children. */
    @Override
    public final ISeq<Phenotype<PointGene, Rating>> select(
            Seq<Phenotype<PointGene, Rating>> population, int count, Optimize direction) {
        List<Member> all = members(population);
        return phenotypes(survivors(all.subList(0, count), all.subList(count, all.size()), RandomRegistry.random()));
    }

    final ISeq<Phenotype<PointGene, Rating>> phenotypes(List<Member> members) {
        MSeq<Phenotype<PointGene, Rating>> population = MSeq.ofLength(members.size());
        for (int index = 0; index < members.size(); index++) {
            population.set(index, PointGene.rated(region, members.get(index)));
        }
        return population.toISeq();
    }

    static List<Member> members(Seq<Phenotype<PointGene, Rating>> population) {
        List<Member> members = new ArrayList<>(population.size());
        for (int index = 0; index < population.size(); index++) {
            members.add(PointGene.memberOf(population.get(index)));
        }
        return members;
    }
}
