package tribopt.optimize;

import java.io.Serializable;

/** An evaluated point, which nobody changes again. Its id is the one under which it was recorded. */
@SuppressWarnings("ArrayRecordComponent") // Points are arrays throughout, so that nothing is boxed.
public record Trial(long id, double[] point, Score score) implements Serializable {}
