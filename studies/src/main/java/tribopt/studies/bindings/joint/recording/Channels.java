package tribopt.studies.bindings.joint.recording;

import tribopt.studies.table.Readings;

/** The columns that were read from one file, in SI and against the file's own times. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Channels(Readings readings, double[] times, double[][] values) {

    double first() {
        return times[0];
    }

    double last() {
        return times[times.length - 1];
    }

    double meanStep() {
        return (last() - first()) / (times.length - 1);
    }
}
