package tribopt.optimize.methods;

import java.util.List;
import java.util.random.RandomGenerator;

/** Rates a few points, so that a parametric method can start from the best. */
final class Scouting implements Stage {
    private final List<double[]> points;
    private List<Member> members = List.of();

    Scouting(List<double[]> points) {
        this.points = points;
    }

    static Scouting read(StateReader in) {
        return new Scouting(in.getList(StateReader::getDoubles));
    }

    @Override
    public boolean step(Rater rater, RandomGenerator random, double progress) {
        members = rater.members(points);
        return false;
    }

    @Override
    public List<Member> members() {
        return members;
    }

    @Override
    public void write(StateWriter out) {
        out.putList(points, (point, item) -> item.putDoubles(point));
    }
}
