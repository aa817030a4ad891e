package tribopt.studies.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** What a reader finds in a file: lines in the file's own units and directions, and what it takes to understand them. */
final class Sketch {
    private static final int MOST_POINTS = 2_000_000;

    final List<Coordinate[]> lines = new ArrayList<>();

    /** The layers that hold lines, chosen or not. */
    final Set<String> layers = new TreeSet<>();

    /** How many things of each kind were not read, though they may have been meant as outlines. */
    final Map<String, Integer> unread = new TreeMap<>();

    /** Metres to a unit, as the file states it or else as is usual for its format. */
    double unit;

    boolean statesUnit;
    boolean runsDownwards;
    Coordinate centre = new Coordinate(0, 0);

    private final String name;
    private final String wantedLayer;
    private int points;

    /** An empty {@code wantedLayer} stands for all. */
    Sketch(String name, String wantedLayer) {
        this.name = name;
        this.wantedLayer = wantedLayer;
    }

    /** Whether a thing that lies within those layers is to be read. One that is switched off must be asked for. */
    boolean takes(List<String> within, boolean isShown) {
        layers.addAll(within);
        return wantedLayer.isEmpty() ? isShown : within.stream().anyMatch(wantedLayer::equalsIgnoreCase);
    }

    void add(List<Coordinate> line) {
        spend(line.size());
        if (!line.stream().allMatch(Coordinate::isValid)) {
            throw refusal("a line has a coordinate that is not a finite number");
        }
        if (line.size() > 1) {
            lines.add(line.toArray(Coordinate[]::new));
        }
    }

    /** Counts work against the limit, as copies of copies can be without end. */
    void spend(int count) {
        points += count;
        if (points > MOST_POINTS) {
            throw refusal("the drawing is past the limit of " + Wording.count(MOST_POINTS, "point")
                    + "; save the inserts' outlines alone");
        }
    }

    BadInputException refusal(String reason) {
        return new BadInputException(name + ": " + reason);
    }
}
