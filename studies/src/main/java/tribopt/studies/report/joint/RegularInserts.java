package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointNode;

/** A layout whose parts each lie between two parallels. */
record RegularInserts(List<InsertPart> parts) implements Inserts {
    /** Where a part is tested for lying on a meridian. */
    private static final int STEPS_A_PART = 128;

    @Override
    public int size() {
        return parts.size();
    }

    @Override
    public double from() {
        return parts.stream().mapToDouble(InsertPart::from).min().orElseThrow();
    }

    @Override
    public double to() {
        return parts.stream().mapToDouble(InsertPart::to).max().orElseThrow();
    }

    @Override
    public double sectionAzimuth() {
        InsertPart longest = parts.stream()
                .max(Comparator.comparingLong(part -> Math.round(1e6 * (part.to() - part.from()))))
                .orElseThrow();
        return longest.halfWidth(longest.to()) > Math.PI - 1e-6 ? 0 : longest.azimuth();
    }

    @Override
    public List<Span> spans(double azimuth) {
        List<Span> spans = new ArrayList<>();
        for (InsertPart part : parts) {
            double turn = Math.abs(Math.IEEEremainder(azimuth - part.azimuth(), 2 * Math.PI));
            double step = (part.to() - part.from()) / STEPS_A_PART;
            for (int index = 0; index < STEPS_A_PART; index++) {
                double start = part.from() + index * step;
                if (turn <= part.halfWidth(start + step / 2) + 1e-9) {
                    spans.add(new Span(start, start + step, part.offset()));
                }
            }
        }
        return spans;
    }

    @Override
    public Socket socket(List<JointNode> nodes, int mostSamples) {
        return new StripGrid(parts, nodes, mostSamples).socket();
    }
}
