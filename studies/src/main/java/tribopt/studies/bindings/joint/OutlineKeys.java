package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.engine.joint.Layout;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.outline.Loop;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** The keys of an outline layout: its loops, listed or left free, or else a drawing of them. */
final class OutlineKeys {
    static final int MOST_LOOPS = 200;
    static final int MOST_CORNERS = 10_000;
    private static final int MOST_MEGABYTES = 20;

    private static final Key POLAR = Key.number(
                    "polar", Measure.ANGLE, Bounds.from(0).upTo(Math.PI), "its corners' polar angles")
            .repeated(3, MOST_CORNERS);
    private static final Key AZIMUTH =
            Key.number("azimuth", Measure.ANGLE, Bounds.ANY, "their azimuths").repeated(3, MOST_CORNERS);
    private static final Form LOOP = new Form.Table(List.of(POLAR, AZIMUTH), List.of(Rule.sameLength(POLAR, AZIMUTH)));

    static final Key FILE = Key.of("file", new Form.File(MOST_MEGABYTES), "an SVG or DXF file");
    static final Key VIEW =
            Key.word("view", "how it shows the sphere", "top", "map", "flat").mention("\"top\"");
    static final Key LAYER = Key.word("layer", "the one layer to read").orElse("");
    static final Key POLE = Key.number("pole", Measure.LENGTH, Bounds.ANY, "where the pole lies in it, as x and y")
            .repeated(2, 2)
            .optional();
    static final Key UNIT = Key.number("unit", Measure.LENGTH, Bounds.POSITIVE, "the length of one of its units")
            .optional();

    final Key loops;
    final Key drawing;

    /** For layouts whose {@code kind} is "outline". */
    OutlineKeys(Key kind) {
        loops = Key.of(
                        "loops",
                        new Form.Series(LOOP, 1, MOST_LOOPS, "radius"),
                        "closed loops, or the rules of a free outline")
                .onlyFor(kind, "outline")
                .optional()
                .mention("{ to = \"84 deg\", pieces = 6, min_width = \"4 mm\", min_gap = \"2 mm\" }");
        drawing = Key.table("drawing", "a drawing of the loops", FILE, VIEW, LAYER, POLE, UNIT)
                .checking((table, complaints) -> DrawnOutline.check(table, complaints))
                .onlyFor(kind, "outline")
                .optional()
                .mention("{ file = \"liner.dxf\", view = \"top\" }");
    }

    void check(Values layout, Rule.Complaints complaints) {
        Rule.exactlyOneOf(loops, drawing).check(layout, complaints);
        long corners = 0;
        for (int loop = 0; loop < layout.size(loops); loop++) {
            corners += layout.tableAt(loops, loop).size(POLAR);
        }
        if (corners > MOST_CORNERS) {
            complaints.refuse(
                    loops, Wording.count(corners, "corner") + " are past the limit of " + Wording.whole(MOST_CORNERS));
        }
    }

    /** From {@link #loops}. A free outline that cannot keep its rules has none. */
    Layout.Outline build(Values layout) {
        Optional<List<Loop>> free = layout.freeLoops(loops);
        List<Layout.Loop> built = new ArrayList<>();
        free.ifPresent(shapes -> shapes.forEach(shape -> built.add(loop(shape))));
        for (int index = 0; index < layout.size(loops); index++) {
            Values loop = layout.tableAt(loops, index);
            List<Layout.Corner> corners = new ArrayList<>();
            for (int corner = 0; corner < Math.min(loop.size(POLAR), loop.size(AZIMUTH)); corner++) {
                corners.add(new Layout.Corner(loop.numberAt(POLAR, corner), loop.numberAt(AZIMUTH, corner)));
            }
            built.add(new Layout.Loop(corners));
        }
        return new Layout.Outline(built);
    }

    /** By way of the degrees that best.toml will hold, so that it is the same design to the last bit. */
    private static Layout.Loop loop(Loop shape) {
        Unit degrees = Measure.ANGLE.usualUnit();
        List<Layout.Corner> corners = new ArrayList<>(shape.size());
        for (int corner = 0; corner < shape.size(); corner++) {
            corners.add(new Layout.Corner(
                    degrees.toSi(shape.polarDegrees(corner)), degrees.toSi(shape.azimuthDegrees(corner))));
        }
        return new Layout.Loop(corners);
    }
}
