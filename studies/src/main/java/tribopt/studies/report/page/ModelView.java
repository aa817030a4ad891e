package tribopt.studies.report.page;

import java.util.List;
import java.util.Optional;
import tribopt.studies.model.Values;
import tribopt.studies.present.Json;

/**
 * Draws the designs of one model. A class that is an {@code @AutoService} of it is found by itself. A model without
 * one has its history plotted.
 */
public interface ModelView {
    /** The model's name. */
    String model();

    /** The section on how the design works. */
    List<Block> blocks(Exhibit exhibit);

    /** Sections that follow that one. */
    default List<Page.Section> furtherSections(Exhibit exhibit) {
        return List.of();
    }

    /** What the section on the inputs shows beside their values, such as a summary of a table of loads. */
    default List<Block> inputs(Exhibit exhibit) {
        return List.of();
    }

    /**
     * A small picture of any design, as the data of a figure; empty for a malformed design. Pictures side by side
     * share the widest of their {@code scale}s.
     *
     * @param among how many the page will hold, which bounds the size and the time of each
     */
    default Optional<Json> thumbnail(Values design, int among) {
        return Optional.empty();
    }

    /** The same where there is no time to solve the design. */
    default Optional<Json> outline(Values design, int among) {
        return Optional.empty();
    }

    /** The resources, beside the view's class, that draw its own kinds of figure. */
    default List<String> scripts() {
        return List.of();
    }
}
