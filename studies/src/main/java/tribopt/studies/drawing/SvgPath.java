package tribopt.studies.drawing;

import java.awt.Shape;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.PathParser;
import org.locationtech.jts.geom.Coordinate;

/**
 * Batik's paths, with exact arcs. Its own enlarges the radius of a half circle by 10⁻⁵, which moves the centre by 0.4% of
 * the radius, and many programs write a circle as two such halves.
 */
final class SvgPath extends AWTPathProducer {
    /** Ends that are opposite to within this share make a half ellipse: the numbers are of single precision. */
    private static final double OPPOSITE = 1e-5;

    private SvgPath() {}

    static Shape of(String data) {
        SvgPath path = new SvgPath();
        PathParser parser = new PathParser();
        parser.setPathHandler(path);
        parser.parse(data);
        return path.getShape();
    }

    @Override
    public void arcRel(float rx, float ry, float turn, boolean isLarge, boolean sweepsPositively, float x, float y) {
        arcAbs(rx, ry, turn, isLarge, sweepsPositively, currentX + x, currentY + y);
    }

    /** From the ends to the centre, in the frame in which the ellipse is a unit circle (SVG 1.1, appendix F.6). */
    @Override
    public void arcAbs(float rx, float ry, float turn, boolean isLarge, boolean sweepsPositively, float x, float y) {
        double cos = Math.cos(Math.toRadians(turn));
        double sin = Math.sin(Math.toRadians(turn));
        double startX = (cos * (currentX - x) + sin * (currentY - y)) / 2 / Math.abs(rx);
        double startY = (cos * (currentY - y) - sin * (currentX - x)) / 2 / Math.abs(ry);
        double half = Math.hypot(startX, startY);
        if (half > 0 && Double.isFinite(half)) {
            double growth = half > 1 - OPPOSITE ? half : 1;
            double aside = (isLarge == sweepsPositively ? -1 : 1) * Math.sqrt(Math.pow(growth / half, 2) - 1);
            Coordinate first = new Coordinate(growth * Math.abs(rx) * cos, growth * Math.abs(rx) * sin);
            Coordinate second = new Coordinate(-growth * Math.abs(ry) * sin, growth * Math.abs(ry) * cos);
            Coordinate centre = new Coordinate(
                    (currentX + x) / 2.0 + aside * (startY * first.x - startX * second.x) / growth,
                    (currentY + y) / 2.0 + aside * (startY * first.y - startX * second.y) / growth);
            double from = Math.atan2(startY + aside * startX, startX - aside * startY);
            double small = 2 * Math.asin(half / growth);
            double sweep = (sweepsPositively ? 1 : -1) * (isLarge ? 2 * Math.PI - small : small);
            Curves.arc(centre, first, second, from, sweep)
                    .forEach(point -> path.lineTo((float) point.x, (float) point.y));
        }
        linetoAbs(x, y);
    }
}
