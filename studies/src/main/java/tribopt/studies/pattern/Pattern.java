package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Profile;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** The inserts of one joint for the shop: as flat outlines of the same area, in their places, and as solids. */
public final class Pattern {
    private static final double MM = 1000;

    /** In metres: a tab narrower than this at its root, or than three times its thickness, would tear off. */
    private static final double LEAST_ROOT = 2e-3;

    private final String title;
    private final JointDesign design;
    private final List<Insert> inserts;
    private final List<Cutout> cutouts = new ArrayList<>();

    /** With notches. */
    public Pattern(String title, JointDesign design, double mostStretch) {
        this(title, design, mostStretch, true);
    }

    /**
     * For a design whose layout is valid.
     *
     * @param mostStretch a piece is notched, or cut into gores, where it would stretch by more than this share
     */
    public Pattern(String title, JointDesign design, double mostStretch, boolean mayNotch) {
        this.title = Wording.printable(title);
        this.design = design;
        double leastRoot = Math.max(LEAST_ROOT, 3 * design.thickness()) / design.radius();
        Flattener flattener = new Flattener(mostStretch, mayNotch ? new Notcher(mostStretch, leastRoot) : null);
        AffineTransformation toSize = AffineTransformation.scaleInstance(MM * design.radius(), MM * design.radius());
        inserts = Insert.of(design);
        for (Insert insert : inserts) {
            for (Flat flat : flattener.flatten(insert.region())) {
                cutouts.add(
                        new Cutout(insert.piece(), insert.thickness(), flat, (Polygon) toSize.transform(flat.shape())));
            }
        }
    }

    public String dxf() {
        return Dxf.of(sheet());
    }

    public String svg() {
        return Svg.of(title, sheet());
    }

    public String placementDxf() {
        return Dxf.of(placement());
    }

    public String placementSvg() {
        return Svg.of(title, placement());
    }

    /** The inserts as solids, which lie outside the sphere on a ball and inside it in a socket. */
    public byte[] stl(boolean isOnBall) {
        Profile profile = design.profile();
        Stl stl = new Stl(
                MM * design.radius(),
                profile.points().stream().map(Profile.Point::angle).toList());
        for (Insert insert : inserts) {
            DoubleUnaryOperator thickness = polar -> insert.thickness() + profile.offsetAt(polar);
            stl.add(
                    insert.region(),
                    polar -> MM * (design.radius() + (isOnBall ? 1 : -1) * thickness.applyAsDouble(polar)));
        }
        return stl.bytes();
    }

    /** The count, the area and the largest stretch, on one line. */
    public String summary() {
        double area =
                cutouts.stream().mapToDouble(cutout -> cutout.shape().getArea()).sum();
        double stretch = cutouts.stream()
                .mapToDouble(cutout -> cutout.flat().stretch())
                .max()
                .orElse(0);
        long pieces = cutouts.stream().mapToInt(Cutout::piece).distinct().count();
        return Wording.count(cutouts.size(), "outline") + " for " + Wording.count(pieces, "insert") + ", area "
                + Numbers.rounded(area, 5) + " mm2, largest stretch " + Numbers.percent(stretch, 2);
    }

    /** A row for each outline, with its place on the sphere. */
    public String table() {
        TextTable table = new TextTable();
        table.add(
                "no.",
                "insert",
                "polar angle [deg]",
                "azimuth [deg]",
                "thickness [mm]",
                "area [mm2]",
                "stretch",
                "notches");
        for (int index = 0; index < cutouts.size(); index++) {
            Cutout cutout = cutouts.get(index);
            Envelope region = cutout.flat().region().getEnvelopeInternal();
            table.add(
                    Integer.toString(index + 1),
                    Integer.toString(cutout.piece()),
                    span(region, Math::toDegrees),
                    azimuths(region),
                    Numbers.rounded(MM * cutout.thickness(), 4),
                    Numbers.rounded(cutout.shape().getArea(), 4),
                    Numbers.percent(cutout.flat().stretch(), 2),
                    Integer.toString(cutout.flat().notches()));
        }
        return table.toString();
    }

    private Drawing sheet() {
        List<String> notes = new ArrayList<>(List.of(
                Wording.shorten(title),
                summary(),
                "Scale 1:1 in mm, for a sphere of radius " + Numbers.rounded(MM * design.radius(), 6) + " mm.",
                "Seen from outside the sphere, with the pole upwards."));
        if (!design.profile().points().isEmpty()) {
            notes.add("The design's profile adds to the thickness given here.");
        }
        return Sheet.of(cutouts.stream().map(Cutout::shape).toList(), withTable(notes, table()));
    }

    private Drawing placement() {
        double radius = MM * design.radius();
        TextTable table = new TextTable();
        table.add("no.", "azimuth [deg]", "polar angle [deg]", "from A along the sphere", "below A", "thickness");
        for (int index = 0; index < cutouts.size(); index++) {
            Envelope region = cutouts.get(index).flat().region().getEnvelopeInternal();
            table.add(
                    Integer.toString(index + 1),
                    azimuths(region),
                    span(region, Math::toDegrees),
                    span(region, polar -> radius * polar),
                    span(region, polar -> radius * (1 - Math.cos(polar))),
                    Numbers.rounded(MM * cutouts.get(index).thickness(), 4));
        }
        List<String> notes = List.of(
                Wording.shorten(title),
                "Placement, in mm. Datum A is the pole; azimuth 0 is the x axis of the loads.",
                "Left: seen from outside, along the pole. Distances from A are 1:1 along the sphere; circles are 15 deg apart.",
                "Right: a section through A. Blue lines on the left are joints and closed notches.");
        return Placement.of(cutouts, radius, withTable(notes, table.toString()));
    }

    private static List<String> withTable(List<String> notes, String table) {
        List<String> lines = new ArrayList<>(notes);
        lines.add("");
        lines.addAll(table.stripIndent().lines().map(String::strip).toList());
        return lines;
    }

    /** What a measure comes to at the region's least and greatest polar angle. */
    private static String span(Envelope region, DoubleUnaryOperator measure) {
        return Drawing.hundredths(measure.applyAsDouble(region.getMinY())) + " to "
                + Drawing.hundredths(measure.applyAsDouble(region.getMaxY()));
    }

    private static String azimuths(Envelope region) {
        if (region.getMinY() < Regions.TOUCHING && region.getWidth() > 2 * Math.PI - Regions.TOUCHING) {
            return "0 to 360";
        }
        double turns = 2 * Math.PI * Math.floor((region.centre().x + Regions.TOUCHING) / (2 * Math.PI));
        return Drawing.hundredths(Math.toDegrees(region.getMinX() - turns)) + " to "
                + Drawing.hundredths(Math.toDegrees(region.getMaxX() - turns));
    }
}
