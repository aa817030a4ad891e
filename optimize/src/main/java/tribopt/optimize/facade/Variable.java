package tribopt.optimize.facade;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import tribopt.optimize.Dimension;

/**
 * A named variable of one {@link Optimization}.
 *
 * @param <T> the type of its values
 */
public final class Variable<T> {
    private final String name;
    private final int index;
    private final Dimension dimension;
    private final DoubleFunction<T> decoder;
    private final ToDoubleFunction<Object> encoder;

    /** The encoder gives NaN for what is no value of the variable. */
    Variable(String name, int index, Dimension dimension, DoubleFunction<T> decoder, ToDoubleFunction<Object> encoder) {
        this.name = name;
        this.index = index;
        this.dimension = dimension;
        this.decoder = decoder;
        this.encoder = encoder;
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    int index() {
        return index;
    }

    Dimension dimension() {
        return dimension;
    }

    T valueAt(double[] point) {
        return decoder.apply(point[index]);
    }

    double coordinateOf(Object value) {
        double coordinate = encoder.applyAsDouble(value);
        if (Double.isNaN(coordinate)) {
            throw new IllegalArgumentException(value + " is outside the range of " + name + ".");
        }
        return coordinate;
    }
}
