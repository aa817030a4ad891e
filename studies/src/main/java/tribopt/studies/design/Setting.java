package tribopt.studies.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.outline.OutlineEncoding;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Unit;

/** A checked value of the design, and the TOML from which it was read. */
sealed interface Setting {
    /** The index that stands for no variable. */
    int FIXED = -1;

    Node node();

    /** Whether it is the same in every design and every part. */
    boolean isFixed();

    /** The settings directly within this one. */
    default List<Setting> inner() {
        return List.of();
    }

    /** {@code si} is the value of a fixed number; a variable's is its start, or NaN, and a formula's NaN. */
    record Numeric(
            Node node,
            double si,
            Unit unit,
            Bounds bounds,
            int variable,
            @Nullable Range range,
            @Nullable Derived derived,
            @Nullable Tolerance tolerance)
            implements Setting {
        @Override
        public boolean isFixed() {
            return range == null && derived == null && tolerance == null;
        }
    }

    record Word(Node node, String text) implements Setting {
        @Override
        public boolean isFixed() {
            return true;
        }
    }

    /** Cells as they were drawn, or else none and the variable that fills them. */
    record Cells(Node node, List<String> rows, int variable) implements Setting {
        @Override
        public boolean isFixed() {
            return variable == FIXED;
        }
    }

    /** Loops that a search finds. {@code radius} is the path of their sphere's. */
    record FreeLoops(Node node, OutlineEncoding encoding, String radius) implements Setting {
        @Override
        public boolean isFixed() {
            return false;
        }

        @Override
        public List<Setting> inner() {
            return List.of(new Shape(node, encoding));
        }
    }

    /** The coordinates of free loops within their family, which are stored together as one text. */
    record Shape(Node node, OutlineEncoding encoding) implements Setting {
        static final String NAME = "shape";

        @Override
        public boolean isFixed() {
            return false;
        }
    }

    record File(Node node, Attachment attachment) implements Setting {
        @Override
        public boolean isFixed() {
            return true;
        }
    }

    record Series(Node node, List<Setting> inner) implements Setting {
        @Override
        public boolean isFixed() {
            return inner.stream().allMatch(Setting::isFixed);
        }
    }

    /** The keys that are given, and the value of each. */
    record Table(Node node, List<Key> keys, List<Setting> inner, boolean isFixed) implements Setting {
        static final Table EMPTY = new Table(new Node.Other("", Node.NO_LINE), List.of(), List.of(), true);

        @SuppressWarnings("ReferenceEquality") // Keys are constants, and this is on the path of every design.
        @Nullable
        Setting get(Key key) {
            for (int index = 0; index < keys.size(); index++) {
                if (keys.get(index) == key) {
                    return inner.get(index);
                }
            }
            return null;
        }

        int indexOf(String name) {
            for (int index = 0; index < keys.size(); index++) {
                if (keys.get(index).name().equals(name)) {
                    return index;
                }
            }
            return -1;
        }
    }

    record Choice(Node node, int variable, List<Setting> inner) implements Setting {
        @Override
        public boolean isFixed() {
            return false;
        }
    }
}
