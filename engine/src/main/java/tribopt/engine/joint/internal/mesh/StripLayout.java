package tribopt.engine.joint.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Layout;

/** A layout as a list of strips, with its faults and its number of pieces. Reused from design to design. */
public final class StripLayout {
    private final List<Strip> pool = new ArrayList<>();
    private final Pieces pieces = new Pieces();
    private int size;
    private int pieceCount;
    /** Whether the strips come in order of their polar angles, in bands that do not overlap. */
    private boolean banded;

    public int size() {
        return size;
    }

    public Strip strip(int index) {
        return pool.get(index);
    }

    public int pieceCount() {
        return pieceCount;
    }

    /** Whether every copy of every strip is a piece of its own, so that there are no seams. */
    boolean isWhollyFree() {
        return pieceCount == size * strip(0).copies;
    }

    /** No strip before this one comes within that polar angle of the given one. */
    int firstNear(int index, double angle) {
        int first = banded ? index : 0;
        while (first > 0 && strip(first - 1).to >= strip(index).from - angle) {
            first--;
        }
        return first;
    }

    /** Nor does any from this one on. */
    int endNear(int index, double angle) {
        int end = banded ? index + 1 : size;
        while (end < size && strip(end).from <= strip(index).to + angle) {
            end++;
        }
        return end;
    }

    /** A number that the copies of strips have in common where they are one piece. */
    public int pieceLabel(int index, int copy) {
        if (pieceCount == 1) {
            return 0;
        }
        int copies = strip(index).copies;
        return strip(index).hasConstantSpan() ? pieces.root(index) : index * copies + copy;
    }

    public double solidAngle() {
        double sum = 0;
        for (int index = 0; index < size; index++) {
            sum += strip(index).solidAngle();
        }
        return sum;
    }

    public void trace(Layout layout, double radius, Faults<JointFault> faults) {
        size = 0;
        pieceCount = 1;
        banded = layout instanceof Layout.Grid;
        if (layout instanceof Layout.Cap cap) {
            add(0, cap.to(), 0, 1).constant = Math.PI;
        } else if (layout instanceof Layout.Ring ring) {
            add(ring.from(), ring.to(), 0, 1).constant = Math.PI;
        } else if (layout instanceof Layout.Pads pads) {
            add(pads.from(), pads.to(), pads.phase(), pads.count()).arc = pads.width() / (2 * radius);
            pieceCount = pads.count();
        } else if (layout instanceof Layout.Petals petals) {
            double reach = radius * Math.sin(petals.to());
            add(0, petals.to(), petals.phase(), petals.count()).cosine =
                    petals.area() / (petals.count() * reach * reach);
            pieceCount = petals.count();
        } else if (layout instanceof Layout.Staggered staggered) {
            traceTiers(staggered, radius);
        } else if (layout instanceof Layout.Patches patches) {
            tracePatches(patches.patches());
        } else if (layout instanceof Layout.Grid grid) {
            traceGrid(grid);
        }
        if (size == 0) {
            faults.add(JointFault.NO_INSERTS, 1);
        } else if (anglesRise(faults)) {
            checkWidths(faults);
            if (layout instanceof Layout.Patches || layout instanceof Layout.Grid) {
                pieceCount = pieces.count(pool, size, banded, faults);
            }
        }
    }

    private void traceTiers(Layout.Staggered tiers, double radius) {
        int count = tiers.count();
        double length = tiers.to() - tiers.from();
        double arc = tiers.area() / (count * radius * radius * length * (1 + tiers.taper()));
        double arcSlope = arc * (tiers.taper() - 1) / length;
        Strip inner = add(tiers.from(), tiers.split(), tiers.phase(), count);
        inner.arc = arc;
        inner.arcSlope = arcSlope;
        Strip outer = add(tiers.split(), tiers.to(), tiers.phase() + Math.PI / count, count);
        outer.arc = arc + arcSlope * (tiers.split() - tiers.from());
        outer.arcSlope = arcSlope;
        // Tiers wider than half a pitch at the split each share an edge with two of the other tier.
        boolean chained = 2 * outer.halfWidth(tiers.split()) > Math.PI / count + Layout.TOUCHING;
        pieceCount = chained ? 1 : 2 * count;
    }

    private void tracePatches(List<Layout.Patch> patches) {
        for (int index = 0; index < patches.size(); index++) {
            Layout.Patch patch = patches.get(index);
            Strip strip = add(patch.from(), patch.to(), patch.azimuth(), 1);
            strip.constant = patch.span() / 2;
            strip.offset = patch.offset();
        }
    }

    private void traceGrid(Layout.Grid grid) {
        List<String> bands = grid.cells();
        double height = (grid.to() - grid.from()) / bands.size();
        int first = 0;
        while (first < bands.size()) {
            int end = first + 1;
            while (end < bands.size() && bands.get(end).equals(bands.get(first))) {
                end++;
            }
            traceBand(bands.get(first), grid.from() + first * height, grid.from() + end * height);
            first = end;
        }
    }

    /** One strip a run of cells. Starting at an empty cell keeps a run across φ = 0 whole. */
    private void traceBand(String cells, double from, double to) {
        int sectors = cells.length();
        int empty = cells.indexOf('.');
        if (empty < 0) {
            add(from, to, 0, 1).constant = Math.PI;
            return;
        }
        double pitch = 2 * Math.PI / sectors;
        int run = 0;
        for (int cell = empty + 1; cell <= empty + sectors; cell++) {
            if (cells.charAt(cell % sectors) == '#') {
                run++;
            } else if (run > 0) {
                add(from, to, (cell - run / 2.0) * pitch, 1).constant = run * pitch / 2;
                run = 0;
            }
        }
    }

    private Strip add(double from, double to, double azimuth, int copies) {
        if (size == pool.size()) {
            pool.add(new Strip());
        }
        Strip strip = pool.get(size++);
        strip.set(from, to, azimuth, copies);
        return strip;
    }

    private boolean anglesRise(Faults<JointFault> faults) {
        for (int index = 0; index < size; index++) {
            Strip strip = strip(index);
            if (strip.to - strip.from <= Layout.TOUCHING) {
                // The added 1 ranks this behind an overlap, which cannot be measured until the angles rise.
                faults.add(JointFault.ANGLES_OUT_OF_ORDER, 1 + strip.from - strip.to);
            }
        }
        return !faults.has(JointFault.ANGLES_OUT_OF_ORDER);
    }

    /** Every w(θ) here is largest at one of its ends. */
    private void checkWidths(Faults<JointFault> faults) {
        for (int index = 0; index < size; index++) {
            Strip strip = strip(index);
            if (!strip.hasConstantSpan()) {
                double widest = Math.max(strip.halfWidth(strip.from), Math.abs(strip.halfWidth(strip.to)));
                double room = Math.PI / strip.copies;
                if (widest > room + Layout.TOUCHING) {
                    faults.add(JointFault.INSERTS_OVERLAP, 1 - room / widest);
                }
            }
        }
    }
}
