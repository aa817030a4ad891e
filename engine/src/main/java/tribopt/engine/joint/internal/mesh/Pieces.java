package tribopt.engine.joint.internal.mesh;

import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Layout;

/** Counts the connected pieces among strips of constant span, by union-find, and finds those that intersect. */
public final class Pieces {
    private int[] parents = new int[0];

    /** {@code sorted} promises that the strips come in order of their first polar angle. */
    public int count(List<Strip> strips, int size, boolean sorted, Faults<JointFault> faults) {
        if (parents.length < size) {
            parents = new int[2 * size];
        }
        for (int index = 0; index < size; index++) {
            parents[index] = index;
        }
        int count = size;
        for (int first = 0; first < size; first++) {
            Strip one = strips.get(first);
            for (int second = first + 1; second < size; second++) {
                Strip other = strips.get(second);
                if (sorted && other.from > one.to + Layout.TOUCHING) {
                    break;
                }
                if (shareAnEdge(one, other, faults) && join(first, second)) {
                    count--;
                }
            }
        }
        return count;
    }

    private static boolean shareAnEdge(Strip one, Strip other, Faults<JointFault> faults) {
        double along = Math.min(one.to, other.to) - Math.max(one.from, other.from);
        double turns = (one.azimuth - other.azimuth) / (2 * Math.PI);
        double across = one.constant + other.constant - 2 * Math.PI * Math.abs(turns - Math.rint(turns));
        double lesser = Math.min(along, across);
        if (lesser > Layout.TOUCHING) {
            faults.add(JointFault.INSERTS_OVERLAP, lesser / Math.PI);
        }
        return lesser > -Layout.TOUCHING && Math.max(along, across) > Layout.TOUCHING;
    }

    private boolean join(int first, int second) {
        int firstRoot = root(first);
        int secondRoot = root(second);
        parents[secondRoot] = firstRoot;
        return firstRoot != secondRoot;
    }

    int root(int strip) {
        int current = strip;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }
}
