package tribopt.optimize.methods;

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

/** The designs worth keeping, of one task or of a whole search: the best, the best of each family, and the front. */
final class Findings {
    /** An option of a family choice. */
    record Family(int dimension, int option) {
        boolean holds(Space space, double[] point) {
            return space.isActive(point, dimension) && (int) point[dimension] == option;
        }
    }

    /** Findings as they travel and are stored. */
    record Summary(List<Found> shortlisted, List<Found> front) implements Serializable {}

    private final Space space;
    private final Score.Shape shape;
    private final boolean withYield;
    private final boolean withMargins;
    private final int[] familyChoices;
    private final Shortlist overall;
    private final SortedMap<Family, Shortlist> families =
            new TreeMap<>(Comparator.comparingInt(Family::dimension).thenComparingInt(Family::option));
    private final Front front = new Front();

    Findings(Problem problem, boolean withYield) {
        space = problem.space();
        shape = problem.shape();
        this.withYield = withYield;
        withMargins = withYield || problem.isApproximate();
        familyChoices = IntStream.range(0, space.size())
                .filter(index -> space.dimension(index) instanceof Dimension.Choice choice && choice.isFamily())
                .toArray();
        overall = new Shortlist(withMargins);
    }

    /** Takes an evaluation whose id is above all so far. The score is copied if kept; the point is not. */
    void offer(long id, double[] point, Score score, Rating rating) {
        if (shape.objectives() == 0) {
            return;
        }
        boolean onFront = shape.objectives() > 1 && front.wants(rating);
        boolean shortlisted = overall.wants(rating);
        for (int choice : familyChoices) {
            shortlisted |=
                    space.isActive(point, choice) && shortlistOf(point, choice).wants(rating);
        }
        if (onFront || shortlisted) {
            Found found = new Found(new Trial(id, point, score.copy()), rating);
            shortlist(found);
            if (onFront) {
                front.add(found);
            }
        }
    }

    /** Returns those that improved a best or are on the front afterwards. */
    List<Found> merge(List<Summary> summaries) {
        List<Found> before = leaders();
        for (Summary summary : summaries) {
            summary.shortlisted().forEach(this::shortlist);
            for (Found found : summary.front()) {
                if (front.wants(found.rating())) {
                    front.add(found);
                }
            }
        }
        long newest =
                before.stream().mapToLong(found -> found.trial().id()).max().orElse(Long.MIN_VALUE);
        return leaders().stream().filter(found -> found.trial().id() > newest).toList();
    }

    Summary summary() {
        Stream<Found> shortlisted = shortlists().flatMap(shortlist -> shortlist.all().stream());
        return new Summary(distinct(shortlisted), front.members());
    }

    /** With several objectives the compromise, as long as anything is feasible. */
    Optional<Found> leader() {
        return Pareto.compromise(front.members()).or(overall::best);
    }

    /** The best overall and of each family. */
    List<Found> champions() {
        return distinct(shortlists().flatMap(list -> list.best().stream()));
    }

    Shortlist overall() {
        return overall;
    }

    Map<Family, Shortlist> families() {
        return families;
    }

    List<Found> front() {
        return front.members();
    }

    void write(StateWriter out) {
        Summary summary = summary();
        out.putList(summary.shortlisted(), Found::write).putList(summary.front(), Found::write);
    }

    void read(StateReader in) {
        List<Found> shortlisted = in.getList(item -> Found.read(item, shape, withYield));
        merge(List.of(new Summary(shortlisted, in.getList(item -> Found.read(item, shape, withYield)))));
    }

    /** Each design once, the best first. */
    static List<Found> distinct(Stream<Found> designs) {
        TreeSet<Found> sorted = new TreeSet<>(Found.ORDER);
        designs.forEach(sorted::add);
        return new ArrayList<>(sorted);
    }

    private List<Found> leaders() {
        return distinct(Stream.concat(champions().stream(), front.members().stream()));
    }

    private Stream<Shortlist> shortlists() {
        return Stream.concat(Stream.of(overall), families.values().stream());
    }

    private void shortlist(Found found) {
        overall.offer(found);
        for (int choice : familyChoices) {
            if (space.isActive(found.point(), choice)) {
                shortlistOf(found.point(), choice).offer(found);
            }
        }
    }

    private Shortlist shortlistOf(double[] point, int choice) {
        return families.computeIfAbsent(new Family(choice, (int) point[choice]), family -> new Shortlist(withMargins));
    }
}
