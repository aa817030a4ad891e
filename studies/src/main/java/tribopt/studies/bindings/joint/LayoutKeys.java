package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.Layout;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Memo;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** {@code [design.layout]}. */
final class LayoutKeys {
    static final Bounds POLAR = Bounds.from(0).upTo(Math.PI);

    private static final int MOST_INSERTS = 1000;
    private static final int MOST_CELLS = 40_000;

    private static final Key KIND = Key.word(
                    "kind",
                    "the inserts' shape",
                    "cap",
                    "ring",
                    "pads",
                    "petals",
                    "staggered",
                    "patches",
                    "grid",
                    "outline")
            .example("\"pads\"");
    private static final Key COUNT = Key.whole("count", 1, MOST_INSERTS, "the number of inserts around the pole")
            .onlyFor(KIND, "pads", "petals", "staggered")
            .example("{ min = 4, max = 10, start = 8 }");
    private static final Key FROM = polar("from", "the polar angle where the inserts begin")
            .onlyFor(KIND, "ring", "pads", "staggered", "grid")
            .orElse(0)
            .requiredFor(KIND, "ring", "pads", "staggered")
            .example("{ min = \"15 deg\", max = \"45 deg\", start = \"25 deg\" }");
    private static final Key SPLIT = polar(
                    "split", "the polar angle beyond which the strips are turned by half a pitch")
            .onlyFor(KIND, "staggered")
            .mention("\"50 deg\"");
    private static final Key TO = polar("to", "the polar angle where the inserts end")
            .onlyFor(KIND, "cap", "ring", "pads", "petals", "staggered", "grid")
            .example("{ min = \"50 deg\", max = \"84 deg\", start = \"75 deg\" }");
    private static final Key WIDTH = Key.number("width", Measure.LENGTH, Bounds.POSITIVE, "the width of one pad")
            .onlyFor(KIND, "pads")
            .example("{ min = \"4 mm\", max = \"16 mm\", start = \"8 mm\" }");
    private static final Key AREA = Key.number(
                    "area", Measure.AREA, Bounds.POSITIVE, "the area of all inserts together")
            .onlyFor(KIND, "petals", "staggered")
            .mention("\"1200 mm2\"");
    private static final Key TAPER = Key.number(
                    "taper", Measure.NUMBER, Bounds.NOT_NEGATIVE, "a strip's width at its end over that at its start")
            .onlyFor(KIND, "staggered")
            .mention("1.5");
    private static final Key PHASE = Key.number("phase", Measure.ANGLE, Bounds.ANY, "the azimuth of the first insert")
            .onlyFor(KIND, "pads", "petals", "staggered")
            .orElse(0)
            .mention("\"22.5 deg\"");

    private static final Key PATCH_FROM = polar("from", "the polar angle where the patch begins");
    private static final Key PATCH_TO = polar("to", "the polar angle where it ends");
    private static final Key AZIMUTH = Key.number("azimuth", Measure.ANGLE, Bounds.ANY, "the azimuth of its middle");
    private static final Key SPAN =
            Key.number("span", Measure.ANGLE, Bounds.above(0).upTo(2 * Math.PI), "its whole extent in azimuth");
    private static final Key OFFSET = Key.number("offset", Measure.LENGTH, Bounds.ANY, "its extra thickness")
            .orElse(0);
    private static final Key PATCHES = Key.table("patches", "the patches", PATCH_FROM, PATCH_TO, AZIMUTH, SPAN, OFFSET)
            .repeated(1, MOST_INSERTS)
            .onlyFor(KIND, "patches")
            .mention("[{ from = \"20 deg\", to = \"60 deg\", azimuth = \"0 deg\", span = \"360 deg\" }]");
    private static final Key CELLS = Key.of(
                    "cells", new Form.Cells(MOST_CELLS), "one row of # and . a band, the first nearest the pole")
            .onlyFor(KIND, "grid")
            .mention("[\"########\", \"##..##..\"]");

    private static final OutlineKeys OUTLINE = new OutlineKeys(KIND);

    static final Key LAYOUT = Key.table(
                    "layout",
                    "the inserts' shape and place",
                    KIND,
                    COUNT,
                    FROM,
                    SPLIT,
                    TO,
                    WIDTH,
                    AREA,
                    TAPER,
                    PHASE,
                    PATCHES,
                    CELLS,
                    OUTLINE.loops,
                    OUTLINE.drawing)
            .checking((layout, complaints) -> {
                if (layout.word(KIND).equals("outline")) {
                    OUTLINE.check(layout, complaints);
                }
            })
            .example("");

    private final Memo<Layout> built = new Memo<>(LayoutKeys::build);
    private Memo<Layout> drawn = built;
    private double drawnRadius = Double.NaN;

    /** For one thread. A drawing's angles depend on the radius, and no other layout does. */
    Layout of(Values layout, double radius) {
        if (!layout.has(OUTLINE.drawing)) {
            return built.of(layout);
        }
        if (radius != drawnRadius) {
            drawn = new Memo<>(drawing -> DrawnOutline.build(drawing, radius));
            drawnRadius = radius;
        }
        return drawn.of(layout.table(OUTLINE.drawing));
    }

    private static Layout build(Values layout) {
        int count = layout.whole(COUNT);
        double from = layout.number(FROM);
        double to = layout.number(TO);
        double phase = layout.number(PHASE);
        return switch (layout.word(KIND)) {
            case "cap" -> new Layout.Cap(to);
            case "ring" -> new Layout.Ring(from, to);
            case "pads" -> new Layout.Pads(count, from, to, layout.number(WIDTH), phase);
            case "petals" -> new Layout.Petals(count, Math.min(to, Math.PI / 2), layout.number(AREA), phase);
            case "staggered" ->
                new Layout.Staggered(
                        count, from, layout.number(SPLIT), to, layout.number(AREA), layout.number(TAPER), phase);
            case "patches" -> patches(layout);
            case "outline" -> OUTLINE.build(layout);
            default -> new Layout.Grid(from, to, layout.cells(CELLS));
        };
    }

    /** How far petals would reach past the equator, where their width turns negative; zero for a sound layout. */
    static double pastTheEquator(Values layout) {
        return layout.word(KIND).equals("petals") ? Math.max(0, layout.number(TO) - Math.PI / 2) : 0;
    }

    private static Layout patches(Values layout) {
        List<Layout.Patch> patches = new ArrayList<>();
        for (int index = 0; index < layout.size(PATCHES); index++) {
            Values patch = layout.tableAt(PATCHES, index);
            patches.add(new Layout.Patch(
                    patch.number(PATCH_FROM),
                    patch.number(PATCH_TO),
                    patch.number(AZIMUTH),
                    patch.number(SPAN),
                    patch.number(OFFSET)));
        }
        return new Layout.Patches(patches);
    }

    private static Key polar(String name, String meaning) {
        return Key.number(name, Measure.ANGLE, POLAR, meaning);
    }
}
