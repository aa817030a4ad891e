package tribopt.optimize;

import java.util.List;

/** Tasks that may run in any order. The ids that they record are from {@code firstId} up to {@code endId}, excluded. */
public record Round(long firstId, long endId, List<Task> tasks) {}
