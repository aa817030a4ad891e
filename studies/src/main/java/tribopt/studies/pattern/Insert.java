package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Polygon;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Layout;

/**
 * A connected part of the layout, of one thickness. Patches of one piece that differ in it come from different sheets.
 *
 * @param piece from 1
 * @param thickness in metres, before any profile
 * @param region in the form of {@link Regions}
 */
record Insert(int piece, double thickness, Polygon region) {
    private record Stock(int piece, double thickness) {}

    static List<Insert> of(JointDesign design) {
        List<Insert> inserts = new ArrayList<>();
        if (design.layout() instanceof Layout.Outline outline) {
            List<Polygon> pieces = Plans.pieces(outline);
            for (int piece = 0; piece < pieces.size(); piece++) {
                for (Polygon region : Plans.regions(pieces.get(piece))) {
                    inserts.add(new Insert(piece + 1, design.thickness(), region));
                }
            }
        }
        Map<Stock, List<InsertPart>> groups = InsertPart.of(design.layout(), design.radius()).stream()
                .collect(Collectors.groupingBy(
                        part -> new Stock(part.piece() + 1, design.thickness() + part.offset()),
                        () -> new TreeMap<>(
                                Comparator.comparingInt(Stock::piece).thenComparing(Stock::thickness)),
                        Collectors.toList()));
        groups.forEach((stock, parts) ->
                Regions.of(parts).forEach(region -> inserts.add(new Insert(stock.piece(), stock.thickness(), region))));
        return inserts;
    }
}
