package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;

/** Draws the first points of an episode: from anywhere in a region, unless told otherwise. */
final class Founders {
    private final Region region;
    private final int size;
    private final RandomGenerator random;
    private final List<double[]> points = new ArrayList<>();
    private Supplier<double[]> source;

    Founders(Region region, int size, RandomGenerator random) {
        this.region = region;
        this.size = size;
        this.random = random;
        source = () -> region.random(random);
    }

    /** Puts a point first, if it lies in the region. */
    void include(double[] start) {
        if (region.contains(start)) {
            points.add(region.tidy(start.clone()));
        }
    }

    /** Draws around a design, at a distance between a hundredth and a third of each range. */
    void surround(Member design) {
        double spread = Math.pow(10, random.nextDouble(-2, -0.5));
        Variation variation = new Variation(region);
        source = () -> variation.nudge(design.point(), spread, 0.8, random);
    }

    /**
     * Gives all the same whole numbers and options. One that is good only within a narrow window of the other variables
     * dies out in a mixed population. Small numbers come more often, as 2 differs from 3 more than 11 does from 12.
     */
    void shareWholes() {
        int[] wholes = region.free(Dimension.Whole.class);
        double[] values = new double[wholes.length];
        for (int place = 0; place < wholes.length; place++) {
            int count = Region.count(region.space().dimension(wholes[place]));
            values[place] = Math.min(count, Math.floor(Math.pow(count + 1.0, random.nextDouble()))) - 1;
        }
        int[] choices = region.free(Dimension.Choice.class);
        double[] options = random.doubles(choices.length).toArray();
        source = () -> {
            double[] shares = region.randomShares(random);
            for (int place = 0; place < choices.length; place++) {
                shares[choices[place]] = options[place];
            }
            double[] point = region.at(shares);
            for (int place = 0; place < wholes.length; place++) {
                point[wholes[place]] = values[place];
            }
            return region.tidy(point);
        };
    }

    /** With designs that are rated already and do not dominate each other, as many as fit. */
    Colony colony(Breeding breeding, List<Member> known) {
        List<Member> kept = Thinning.keep(known, size);
        return new Colony(breeding, kept, drawUpTo(size - kept.size()));
    }

    /** A start that the user gave has no rivals. */
    Scouting scouting() {
        return new Scouting(points.isEmpty() ? drawUpTo(size) : points);
    }

    private List<double[]> drawUpTo(int count) {
        while (points.size() < count) {
            points.add(source.get());
        }
        return points;
    }
}
