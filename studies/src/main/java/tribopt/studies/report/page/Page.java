package tribopt.studies.report.page;

import java.util.List;

/**
 * One report.
 *
 * @param facts a few words each, above the title
 * @param answer the sentences that open the page
 */
public record Page(String title, List<String> facts, String answer, List<Section> sections) {
    /** Blocks under a heading, two abreast where there is room. */
    public record Section(String id, String heading, List<Block> blocks) {}
}
