package tribopt.optimize.methods.internal.ranking;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Space;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;

/** The designs worth keeping, of one task or of a whole search: the best, the best of each family, and the front. */
public final class Archive {
    /** An option of a family choice. */
    public record Family(int dimension, int option) {
        public boolean holds(Space space, double[] point) {
            return space.isActive(point, dimension) && (int) point[dimension] == option;
        }
    }

    /** An archive as it travels and is stored. */
    public record Summary(List<Elite> bests, List<Elite> front) implements Serializable {}

    private final Space space;
    private final Score.Shape shape;
    private final boolean withYield;
    private final boolean withMargins;
    private final int[] familyChoices;
    private final MarginArchive overall;
    private final SortedMap<Family, MarginArchive> families =
            new TreeMap<>(Comparator.comparingInt(Family::dimension).thenComparingInt(Family::option));
    private final ParetoArchive front = new ParetoArchive();

    public Archive(Problem problem, boolean withYield) {
        space = problem.space();
        shape = problem.shape();
        this.withYield = withYield;
        withMargins = withYield || problem.isApproximate();
        familyChoices = IntStream.range(0, space.size())
                .filter(index -> space.dimension(index) instanceof Dimension.Choice choice && choice.isFamily())
                .toArray();
        overall = new MarginArchive(withMargins);
    }

    /** Takes an evaluation whose id is above all so far. The score is copied if kept; the point is not. */
    public void offer(long id, double[] point, Score score, Fitness fitness) {
        if (shape.objectives() == 0) {
            return;
        }
        boolean onFront = shape.objectives() > 1 && front.wants(fitness);
        boolean bests = overall.wants(fitness);
        for (int choice : familyChoices) {
            bests |= space.isActive(point, choice) && archiveOf(point, choice).wants(fitness);
        }
        if (onFront || bests) {
            Elite found = new Elite(new Trial(id, point, score.copy()), fitness);
            elites(found);
            if (onFront) {
                front.add(found);
            }
        }
    }

    /** Returns those that improved a best or are on the front afterwards. */
    public List<Elite> merge(List<Summary> summaries) {
        List<Elite> before = leaders();
        for (Summary summary : summaries) {
            summary.bests().forEach(this::elites);
            for (Elite found : summary.front()) {
                if (front.wants(found.fitness())) {
                    front.add(found);
                }
            }
        }
        long newest =
                before.stream().mapToLong(found -> found.trial().id()).max().orElse(Long.MIN_VALUE);
        return leaders().stream().filter(found -> found.trial().id() > newest).toList();
    }

    public Summary summary() {
        Stream<Elite> bests = marginArchives().flatMap(elites -> elites.all().stream());
        return new Summary(distinct(bests), front.individuals());
    }

    /** With several objectives the compromise, as long as anything is feasible. */
    public Optional<Elite> leader() {
        return Pareto.compromise(front.individuals()).or(overall::best);
    }

    /** The best overall and of each family. */
    public List<Elite> incumbents() {
        return distinct(marginArchives().flatMap(list -> list.best().stream()));
    }

    public MarginArchive overall() {
        return overall;
    }

    public Map<Family, MarginArchive> families() {
        return families;
    }

    public List<Elite> front() {
        return front.individuals();
    }

    public void write(StateWriter out) {
        Summary summary = summary();
        out.putList(summary.bests(), Elite::write).putList(summary.front(), Elite::write);
    }

    public void read(StateReader in) {
        List<Elite> bests = in.getList(item -> Elite.read(item, shape, withYield));
        merge(List.of(new Summary(bests, in.getList(item -> Elite.read(item, shape, withYield)))));
    }

    /** Each design once, the best first. */
    public static List<Elite> distinct(Stream<Elite> designs) {
        TreeSet<Elite> sorted = new TreeSet<>(Elite.ORDER);
        designs.forEach(sorted::add);
        return new ArrayList<>(sorted);
    }

    private List<Elite> leaders() {
        return distinct(Stream.concat(incumbents().stream(), front.individuals().stream()));
    }

    private Stream<MarginArchive> marginArchives() {
        return Stream.concat(Stream.of(overall), families.values().stream());
    }

    private void elites(Elite found) {
        overall.offer(found);
        for (int choice : familyChoices) {
            if (space.isActive(found.point(), choice)) {
                archiveOf(found.point(), choice).offer(found);
            }
        }
    }

    private MarginArchive archiveOf(double[] point, int choice) {
        return families.computeIfAbsent(
                new Family(choice, (int) point[choice]), family -> new MarginArchive(withMargins));
    }
}
