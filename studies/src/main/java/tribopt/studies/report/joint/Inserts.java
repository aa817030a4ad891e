package tribopt.studies.report.joint;

import java.util.List;
import java.util.Optional;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.Layout;

/** The shape of a layout, as far as the drawings need it. */
interface Inserts {
    /** A stretch of insert between two polar angles, with a patch's extra thickness. */
    record Span(double from, double to, double offset) {}

    /** Empty for a regular layout that is invalid. */
    static Optional<Inserts> of(JointDesign design) {
        if (design.layout() instanceof Layout.Outline outline) {
            return outline.loops().stream().anyMatch(loop -> loop.corners().size() >= 3)
                    ? Optional.of(new OutlineInserts(outline.loops()))
                    : Optional.empty();
        }
        List<InsertPart> parts = InsertPart.of(design.layout(), design.radius());
        return parts.isEmpty() ? Optional.empty() : Optional.of(new RegularInserts(parts));
    }

    /** How many parts a drawing has, or as many as take the same room in the page. */
    int size();

    /** The least polar angle. */
    double from();

    double to();

    /** That of a meridian with much insert on it. */
    double sectionAzimuth();

    /** Where a meridian lies on insert, in any order. Spans may meet end to end. */
    List<Span> spans(double azimuth);

    /** With about {@code mostSamples}; with no nodes, the outlines alone. */
    Socket socket(List<JointNode> nodes, int mostSamples);
}
