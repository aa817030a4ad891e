package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointDesign;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** The inserts of one joint as flat outlines of the same area, at 1:1 in millimetres. */
public final class Pattern {
    private static final double MM = 1000;

    private final String title;
    private final JointDesign design;
    private final List<Cutout> cutouts = new ArrayList<>();

    /**
     * For a design whose layout is valid.
     *
     * @param mostStretch a piece is cut into gores where it would stretch by more than this share
     */
    public Pattern(String title, JointDesign design, double mostStretch) {
        this.title = Wording.printable(title);
        this.design = design;
        Flattener flattener = new Flattener(mostStretch);
        AffineTransformation toSize = AffineTransformation.scaleInstance(MM * design.radius(), MM * design.radius());
        // Patches of one piece that differ in thickness come from different sheets.
        Map<Stock, List<InsertPart>> groups = InsertPart.of(design.layout(), design.radius()).stream()
                .collect(Collectors.groupingBy(
                        part -> new Stock(part.piece() + 1, design.thickness() + part.offset()),
                        () -> new TreeMap<>(
                                Comparator.comparingInt(Stock::piece).thenComparing(Stock::thickness)),
                        Collectors.toList()));
        groups.forEach((stock, parts) -> Regions.of(parts).stream()
                .flatMap(region -> flattener.flatten(region).stream())
                .map(flat -> new Cutout(
                        stock.piece(),
                        flat.region(),
                        stock.thickness(),
                        (Polygon) toSize.transform(flat.shape()),
                        flat.stretch()))
                .forEach(cutouts::add));
    }

    private record Stock(int piece, double thickness) {}

    public String dxf() {
        return Dxf.of(sheet());
    }

    public String svg() {
        return Svg.of(title, sheet());
    }

    /** The count, the area and the largest stretch, on one line. */
    public String summary() {
        double area =
                cutouts.stream().mapToDouble(cutout -> cutout.shape().getArea()).sum();
        double stretch = cutouts.stream().mapToDouble(Cutout::stretch).max().orElse(0);
        long pieces = cutouts.stream().mapToInt(Cutout::piece).distinct().count();
        return Wording.count(cutouts.size(), "outline") + " for " + Wording.count(pieces, "insert") + ", area "
                + Numbers.rounded(area, 5) + " mm2, largest stretch " + Numbers.percent(stretch, 2);
    }

    /** A row for each outline, with its place on the sphere. */
    public String table() {
        TextTable table = new TextTable();
        table.add("no.", "insert", "polar angle [deg]", "azimuth [deg]", "thickness [mm]", "area [mm2]", "stretch");
        for (int index = 0; index < cutouts.size(); index++) {
            Cutout cutout = cutouts.get(index);
            Envelope region = cutout.region();
            double turns = 2 * Math.PI * Math.floor((region.centre().x + Regions.TOUCHING) / (2 * Math.PI));
            table.add(
                    Integer.toString(index + 1),
                    Integer.toString(cutout.piece()),
                    degrees(region.getMinY()) + " to " + degrees(region.getMaxY()),
                    degrees(region.getMinX() - turns) + " to " + degrees(region.getMaxX() - turns),
                    Numbers.rounded(MM * cutout.thickness(), 4),
                    Numbers.rounded(cutout.shape().getArea(), 4),
                    Numbers.percent(cutout.stretch(), 2));
        }
        return table.toString();
    }

    private Sheet sheet() {
        List<String> notes = new ArrayList<>(List.of(
                Wording.shorten(title),
                summary(),
                "Scale 1:1 in mm, for a sphere of radius " + Numbers.rounded(MM * design.radius(), 6) + " mm.",
                "Seen from outside the sphere, with the pole upwards."));
        if (!design.profile().points().isEmpty()) {
            notes.add("The design's profile adds to the thickness given here.");
        }
        notes.add("");
        notes.addAll(table().stripIndent().lines().map(String::strip).toList());
        return Sheet.of(cutouts.stream().map(Cutout::shape).toList(), notes);
    }

    private static String degrees(double angle) {
        return Numbers.rounded(Math.round(100 * Math.toDegrees(angle)) / 100.0, 5);
    }
}
