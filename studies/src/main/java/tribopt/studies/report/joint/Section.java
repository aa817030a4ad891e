package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Profile;
import tribopt.studies.present.Json;
import tribopt.studies.report.joint.Inserts.Span;
import tribopt.studies.report.page.Block;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** A dimensioned section of the joint, in the plane through its pole and an insert. */
final class Section {
    private static final Unit LENGTH = Measure.LENGTH.usualUnit();
    /** Beyond so many edges, only the first and the last have their angles given. */
    private static final int MOST_ANGLES = 4;

    private final JointDesign design;
    private final double azimuth;
    private final List<Span> right;
    private final List<Span> left;
    private final double from;
    private final double to;

    Section(JointDesign design, Inserts inserts) {
        this.design = design;
        azimuth = inserts.sectionAzimuth();
        right = joined(inserts.spans(azimuth));
        left = joined(inserts.spans(azimuth + Math.PI));
        from = inserts.from();
        to = inserts.to();
    }

    Block figure() {
        double radius = design.radius();
        double widest = from <= Math.PI / 2 && to >= Math.PI / 2 ? Math.PI / 2 : to < Math.PI / 2 ? to : from;
        double clearance = design.clearance();
        Json json = new Json()
                .put("kind", "section")
                .put("right", json(right))
                .put("left", json(left))
                .put("from", from)
                .put("to", to)
                .put("widest", widest)
                .put("thickness", design.thickness() / radius)
                .put("angles", angles())
                .put("radiusText", "SR " + LENGTH.show(radius))
                .put("diameterText", "Ø " + LENGTH.show(2 * radius * Math.sin(widest)))
                .put("heightText", LENGTH.show(radius * (Math.cos(from) - Math.cos(to))))
                .put("thicknessText", "inserts " + thickness())
                .put(
                        "clearanceText",
                        (clearance < 0 ? "radial preload " : "radial clearance ")
                                + Unit.parse("um", Measure.LENGTH).show(Math.abs(clearance)));
        return new Block.Figure(
                "Section",
                json,
                "Through the pole, at azimuth " + Numbers.rounded(Math.rint(10 * Math.toDegrees(azimuth)) / 10 % 360, 4)
                        + "° on the right. The radius, diameter and height are those of the surface that carries the inserts. The inserts are drawn thicker than they are, and the body of the socket is schematic.",
                false);
    }

    private String thickness() {
        DoubleSummaryStatistics all = Stream.concat(right.stream(), left.stream())
                .flatMapToDouble(span -> DoubleStream.of(anglesOf(span)).map(angle -> thicknessAt(span, angle)))
                .summaryStatistics();
        return all.getMax() > all.getMin()
                ? Numbers.rounded(LENGTH.fromSi(all.getMin()), 4) + " to " + LENGTH.show(all.getMax(), 4) + " thick"
                : LENGTH.show(all.getCount() > 0 ? all.getMax() : design.thickness()) + " thick";
    }

    private List<Double> angles() {
        List<Double> edges = right.stream()
                .flatMap(span -> Stream.of(span.from(), span.to()))
                .toList();
        return Stream.concat(Stream.of(from, to), edges.size() <= MOST_ANGLES ? edges.stream() : Stream.empty())
                .map(angle -> Math.rint(10 * Math.toDegrees(angle)) / 10)
                .filter(degrees -> degrees > 0 && degrees < 180)
                .distinct()
                .sorted()
                .toList();
    }

    /** For each span, pairs of a polar angle and the thickness there over the nominal one. */
    private List<List<List<Double>>> json(List<Span> spans) {
        return spans.stream()
                .map(span -> DoubleStream.of(anglesOf(span))
                        .mapToObj(angle -> List.of(
                                Math.rint(1e4 * angle) / 1e4,
                                Math.rint(1e3 * thicknessAt(span, angle) / design.thickness()) / 1e3))
                        .toList())
                .toList();
    }

    /** Its ends, the profile's points, and enough between them to draw an arc. */
    private double[] anglesOf(Span span) {
        int steps = (int) Math.ceil(Math.toDegrees(span.to() - span.from()) / 2);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, steps)
                                .mapToDouble(step -> span.from() + (span.to() - span.from()) * step / steps),
                        design.profile().points().stream()
                                .mapToDouble(Profile.Point::angle)
                                .filter(angle -> angle > span.from() && angle < span.to()))
                .sorted()
                .toArray();
    }

    private double thicknessAt(Span span, double angle) {
        return design.thickness() + span.offset() + design.profile().offsetAt(angle);
    }

    private static List<Span> joined(List<Span> pieces) {
        List<Span> joined = new ArrayList<>();
        for (Span piece :
                pieces.stream().sorted(Comparator.comparingDouble(Span::from)).toList()) {
            Span last = joined.isEmpty() ? piece : joined.get(joined.size() - 1);
            if (!joined.isEmpty() && piece.from() <= last.to() + 1e-9 && piece.offset() == last.offset()) {
                joined.set(joined.size() - 1, new Span(last.from(), Math.max(last.to(), piece.to()), last.offset()));
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }
}
