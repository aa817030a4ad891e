package tribopt.studies.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.HdrHistogram.Histogram;
import tribopt.engine.Kernel;
import tribopt.optimize.Search;
import tribopt.studies.store.Improvement;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Catalog;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/**
 * What a run takes over from its folder: nothing, or the last whole round of the same study.
 *
 * @param studySearch the one asked for, but recording the outputs that the stored run began with
 * @param starts the designs of {@code run --from}, as the run was first given them
 */
record EarlierRun(
        StudySearch studySearch,
        List<double[]> starts,
        Search search,
        long stored,
        double seconds,
        Histogram latencies,
        List<Improvement> improvements) {
    private static final int MOST_DIFFERENCES = 8;

    /** Changes nothing in the folder, and throws where it holds anything but this study. */
    static EarlierRun in(RunFolder folder, StudySearch search, List<double[]> starts) {
        Histogram latencies = Totals.newHistogram();
        if (!Files.exists(folder.store())) {
            List<Path> strays = folder.files();
            if (!strays.isEmpty()) {
                throw new BadInputException(
                        strays.get(0) + " belongs to no stored run, and would be overwritten; " + advice());
            }
            StudySearch seeded = search.from(starts);
            return new EarlierRun(seeded, starts, seeded.start(), 0, 0, latencies, List.of());
        }
        try (StoredRun run = StoredRun.open(folder)) {
            run.checkIntegrity();
            requireSameStudy(run.study(), search.study(), folder);
            StudySearch continued = StudySearch.of(continuing(run.study(), search.study(), folder), Kernel.best())
                    .from(run.starts());
            StoredRun.Resumption resumption = run.resume(continued);
            run.latencies().ifPresent(latencies::add);
            List<Improvement> improvements = run.improvements().stream()
                    .filter(step -> step.id() < resumption.endId())
                    .toList();
            return new EarlierRun(
                    continued,
                    run.starts(),
                    resumption.search(),
                    resumption.stored(),
                    run.progress().seconds(),
                    latencies,
                    improvements);
        }
    }

    private static Study continuing(Study stored, Study given, RunFolder folder) {
        Catalog catalog = Catalog.of(stored);
        List<String> lost = new ArrayList<>(catalog.outputs());
        lost.removeAll(Catalog.of(given).outputs());
        if (!lost.isEmpty()) {
            throw new BadInputException(
                    folder.path() + " holds a different study, which also has " + Wording.all(lost) + "; " + advice());
        }
        return given.recording(catalog);
    }

    private static void requireSameStudy(Study stored, Study given, RunFolder folder) {
        Map<String, String> before = stored.fingerprint();
        Map<String, String> now = given.fingerprint();
        Set<String> paths = new LinkedHashSet<>(now.keySet());
        paths.addAll(before.keySet());
        List<String> differences = new ArrayList<>();
        for (String path : paths) {
            if (!Objects.equals(before.get(path), now.get(path))) {
                differences.add(path + " was " + Wording.shorten(before.getOrDefault(path, "not given"))
                        + ", and is now " + Wording.shorten(now.getOrDefault(path, "not given")));
            }
        }
        if (!differences.isEmpty()) {
            int shown = Math.min(
                    differences.size(),
                    stored.model().name().equals(given.model().name()) ? MOST_DIFFERENCES : 1);
            List<String> message = new ArrayList<>(List.of(folder.path() + " holds a different study; " + advice()));
            message.addAll(differences.subList(0, shown));
            if (shown < differences.size()) {
                message.add("and " + Wording.count(differences.size() - shown, "more difference"));
            }
            throw new BadInputException(message);
        }
    }

    private static String advice() {
        return "add --fresh to set it aside and start again, or give this run another --out";
    }
}
