package tribopt.studies.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySource;

/** The studies that {@code tribopt bench} times when it is given none. */
final class BenchStudies {
    private static final String EIGHT_PADS = "eight-pads.toml";
    private static final List<String> IN_SERVICE = List.of(
            "material.poisson=0.4",
            "friction.in_balance=true",
            "material.wear.factor=2e-7 mm3/(N m)",
            "service.time=150 h");
    private static final String OUTLINE =
            "layout={kind='outline', loops={to='84 deg', pieces=6, min_width='4 mm', min_gap='2 mm'}}";

    private BenchStudies() {}

    static Study usual(List<String> overrides) {
        return read(EIGHT_PADS, overrides);
    }

    /** The costlier kinds of design. */
    static List<Study> others() {
        List<String> inService = new ArrayList<>(IN_SERVICE);
        inService.add("title=The same in service, with edges, friction in the balance and wear");
        return List.of(
                usual(inService),
                usual(List.of(OUTLINE, "title=The ideal joint on free outlines")),
                read("vibration.toml", List.of()));
    }

    private static Study read(String resource, List<String> overrides) {
        try (InputStream stream = Objects.requireNonNull(BenchStudies.class.getResourceAsStream(resource))) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            return Study.read(new StudySource(resource, text, overrides, Map.of()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
