package tribopt.optimize;

import java.io.Serializable;

/**
 * An evaluated point, which nobody changes again.
 *
 * @param id the one under which it was recorded, from 1 up; 0 for a design that only a conclusion evaluated
 */
@SuppressWarnings("ArrayRecordComponent") // Points are arrays throughout, so that nothing is boxed.
public record Trial(long id, double[] point, Score score) implements Serializable {}
