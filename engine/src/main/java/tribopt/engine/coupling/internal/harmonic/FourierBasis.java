package tribopt.engine.coupling.internal.harmonic;

import java.util.Arrays;

/**
 * Between a period's samples and its harmonics, at one of several levels of resolution. A series holds the mean at 1,
 * and the cosine and sine of harmonic n at 2n and 2n + 1. Samples j and N − j share their cosines, which halves the work.
 */
public final class FourierBasis {
    /** Eight samples or so to a harmonic, since the torque's spectrum falls off much more slowly than the twist's. */
    private static final FourierBasis[] LEVELS = {
        new FourierBasis(3, 24),
        new FourierBasis(5, 40),
        new FourierBasis(8, 64),
        new FourierBasis(12, 96),
        new FourierBasis(18, 144),
        new FourierBasis(27, 216),
        new FourierBasis(40, 320)
    };

    static final int TOP_LEVEL = LEVELS.length - 1;
    static final int MOST_HARMONICS = LEVELS[TOP_LEVEL].harmonics;
    public static final int MOST_SAMPLES = LEVELS[TOP_LEVEL].samples;

    final int harmonics;
    final int samples;
    /** For each sample of the first half period, a series of cos nτ and sin nτ up to twice the harmonics. */
    private final double[][] waves;

    private FourierBasis(int harmonics, int samples) {
        this.harmonics = harmonics;
        this.samples = samples;
        double[] cosines = new double[samples];
        Arrays.setAll(cosines, sample -> StrictMath.cos(2 * Math.PI * sample / samples));
        waves = new double[samples / 2 + 1][4 * harmonics + 2];
        for (int sample = 0; sample < waves.length; sample++) {
            for (int order = 1; order <= 2 * harmonics; order++) {
                waves[sample][2 * order] = cosines[order * sample % samples];
                waves[sample][2 * order + 1] = cosines[(order * sample + 3 * samples / 4) % samples];
            }
        }
    }

    static FourierBasis at(int level) {
        return LEVELS[level];
    }

    /** The length of a series of this many harmonics. */
    int size() {
        return 2 * harmonics + 2;
    }

    void synthesize(double[] series, double[] values) {
        int size = size();
        for (int sample = 0; sample < waves.length; sample++) {
            double[] wave = waves[sample];
            double even = series[1];
            double odd = 0;
            for (int index = 2; index < size; index += 2) {
                even += series[index] * wave[index];
                odd += series[index + 1] * wave[index + 1];
            }
            values[mirror(sample)] = even - odd;
            values[sample] = even + odd;
        }
    }

    /** Writes the series up to some order, which may be twice the harmonics. */
    void analyse(double[] values, int orders, double[] series) {
        int size = 2 * orders + 2;
        Arrays.fill(series, 0, size, 0);
        for (int sample = 0; sample < waves.length; sample++) {
            double[] wave = waves[sample];
            int mirror = mirror(sample);
            double weight = (mirror == sample ? 1.0 : 2.0) / samples;
            double even = (values[sample] + values[mirror]) * weight;
            double odd = (values[sample] - values[mirror]) * weight;
            series[1] += even / 2;
            for (int index = 2; index < size; index += 2) {
                series[index] += even * wave[index];
                series[index + 1] += odd * wave[index + 1];
            }
        }
    }

    private int mirror(int sample) {
        return sample == 0 ? 0 : samples - sample;
    }
}
