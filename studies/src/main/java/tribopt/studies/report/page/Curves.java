package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.studies.model.History;

/**
 * A table of curves of any length, in bounded memory. A long one is cut into even runs of rows, and each column keeps
 * its lowest and its highest row of each run, so that no peak is lost.
 */
public final class Curves implements History {
    private static final int USUAL_RUNS = 1024;

    private final int mostRuns;
    private final List<Run> runs = new ArrayList<>();
    private List<Column> columns = List.of();
    private long rowsARun = 1;
    private long rows;

    public Curves() {
        this(USUAL_RUNS);
    }

    /** {@code mostRuns} is even. */
    public Curves(int mostRuns) {
        this.mostRuns = mostRuns;
    }

    @Override
    public void columns(List<Column> given) {
        columns = List.copyOf(given);
    }

    public List<Column> columns() {
        return columns;
    }

    @Override
    public void row(double... values) {
        if (rows == mostRuns * rowsARun) {
            for (int index = 0; index < mostRuns / 2; index++) {
                runs.set(index, runs.get(2 * index).with(runs.get(2 * index + 1)));
            }
            runs.subList(mostRuns / 2, mostRuns).clear();
            rowsARun *= 2;
        }
        Row row = new Row(rows, values.clone());
        if (rows++ % rowsARun == 0) {
            runs.add(new Run(row));
        } else {
            runs.get(runs.size() - 1).add(row);
        }
    }

    public boolean isEmpty() {
        return rows == 0;
    }

    /** An axis in the unit of that column. */
    public Axis axis(String column, String name) {
        return Axis.of(name, columns.get(indexOf(column)).unit());
    }

    public Points points(String x, String y) {
        return points(indexOf(x), indexOf(y));
    }

    public Points points(int x, int y) {
        Points.Builder points = new Points.Builder();
        for (Run run : runs) {
            Row low = run.lowest[y];
            Row high = run.highest[y];
            List<Row> kept = low.number == high.number
                    ? List.of(low)
                    : low.number < high.number ? List.of(low, high) : List.of(high, low);
            for (Row row : kept) {
                if (!Double.isNaN(row.values[x])) {
                    points.add(row.values[x], row.values[y]);
                }
            }
        }
        return points.build();
    }

    private int indexOf(String name) {
        int index = columns.stream().map(Column::name).toList().indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("the history has no column " + name);
        }
        return index;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
    private record Row(long number, double[] values) {}

    private static final class Run {
        final Row[] lowest;
        final Row[] highest;

        Run(Row first) {
            lowest = new Row[first.values.length];
            Arrays.fill(lowest, first);
            highest = lowest.clone();
        }

        void add(Row row) {
            for (int column = 0; column < lowest.length; column++) {
                offer(column, row);
            }
        }

        Run with(Run later) {
            for (int column = 0; column < lowest.length; column++) {
                offer(column, later.lowest[column]);
                offer(column, later.highest[column]);
            }
            return this;
        }

        /** A tie for the highest goes to the later row, so that a level line reaches the run's end. */
        private void offer(int column, Row row) {
            double value = row.values[column];
            if (!Double.isNaN(value)) {
                if (!(value >= lowest[column].values[column])) {
                    lowest[column] = row;
                }
                if (!(value < highest[column].values[column])) {
                    highest[column] = row;
                }
            }
        }
    }
}
