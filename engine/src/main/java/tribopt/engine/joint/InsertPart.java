package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tribopt.engine.Faults;
import tribopt.engine.joint.internal.mesh.Strip;
import tribopt.engine.joint.internal.mesh.StripLayout;

/**
 * The exact outline of one part of an insert: it lies between two polar angles, and reaches {@link #halfWidth} to either
 * side of its azimuth. Parts that share a length of edge are one piece.
 */
public final class InsertPart {
    private final Strip strip;
    private final int copy;
    private final int piece;

    private InsertPart(Strip strip, int copy, int piece) {
        this.strip = strip;
        this.copy = copy;
        this.piece = piece;
    }

    /** The parts of a layout on a surface of that radius; none where the layout is invalid, and none for an outline. */
    public static List<InsertPart> of(Layout layout, double radius) {
        Faults<JointFault> faults = new Faults<>(JointFault.class);
        StripLayout strips = new StripLayout();
        strips.trace(layout, radius, faults);
        List<InsertPart> parts = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int index = 0; index < strips.size() && !faults.any(); index++) {
            for (int copy = 0; copy < strips.strip(index).copies; copy++) {
                int piece = numbers.computeIfAbsent(strips.pieceLabel(index, copy), label -> numbers.size());
                parts.add(new InsertPart(strips.strip(index), copy, piece));
            }
        }
        return List.copyOf(parts);
    }

    /** The piece that it belongs to, numbered from 0 in the order of the parts. */
    public int piece() {
        return piece;
    }

    public double from() {
        return strip.from;
    }

    public double to() {
        return strip.to;
    }

    /** Of its centre line, from 0 to 2π. */
    public double azimuth() {
        double turns = strip.azimuth / (2 * Math.PI) + (double) copy / strip.copies;
        return 2 * Math.PI * (turns - Math.floor(turns));
    }

    /** w(θ), as an azimuth; π for a part that goes all the way round. */
    public double halfWidth(double polarAngle) {
        return strip.halfWidth(polarAngle);
    }

    /** A patch's own extra thickness, beside that of the design's {@link Profile}. */
    public double offset() {
        return strip.offset;
    }
}
