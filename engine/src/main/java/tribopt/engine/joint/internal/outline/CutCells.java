package tribopt.engine.joint.internal.outline;

import java.util.Arrays;

/**
 * One row of a square lattice on the map, cut by the polygons through the rays' ends. Each cell's area and centroid
 * within them are exact, by Green's theorem: a side adds to its own cell, and to all cells west of it.
 */
final class CutCells {
    int firstRow;
    int endRow;
    int columns;

    /** The share of each cell that lies within. Rays that overlap can make it negative. */
    double[] share = new double[0];

    private final Rays rays;
    private double spacing;
    private int firstColumn;
    private int row;

    /** First moments, and what the sides within a cell add to each cell west of it; all in a cell's own units. */
    private double[] momentX = new double[0];

    private double[] momentY = new double[0];
    private double[] cover = new double[0];
    private double[] coverMoment = new double[0];

    CutCells(Rays rays) {
        this.rays = rays;
    }

    /** A lattice with a corner at the pole. Rows farther from it than {@code reach} are left out. */
    void span(double newSpacing, double reach) {
        spacing = newSpacing;
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = reach / spacing;
        double north = -reach / spacing;
        for (int ray = 0; ray < rays.size; ray++) {
            west = Math.min(west, endX(ray));
            east = Math.max(east, endX(ray));
            south = Math.min(south, endY(ray));
            north = Math.max(north, endY(ray));
        }
        firstColumn = (int) Math.floor(west);
        columns = (int) Math.floor(east) + 1 - firstColumn;
        firstRow = (int) Math.floor(Math.max(south, -reach / spacing));
        endRow = (int) Math.floor(Math.min(north, reach / spacing)) + 1;
        if (share.length < columns) {
            share = new double[2 * columns];
            momentX = new double[2 * columns];
            momentY = new double[2 * columns];
            cover = new double[2 * columns];
            coverMoment = new double[2 * columns];
        }
    }

    void cut(int newRow) {
        row = newRow;
        Arrays.fill(share, 0, columns, 0);
        Arrays.fill(momentX, 0, columns, 0);
        Arrays.fill(momentY, 0, columns, 0);
        Arrays.fill(cover, 0, columns, 0);
        Arrays.fill(coverMoment, 0, columns, 0);
        for (int ray = 0; ray < rays.size; ray++) {
            double fromY = endY(ray) - row;
            double toY = endY(rays.next[ray]) - row;
            double lowY = Math.max(0, Math.min(fromY, toY));
            double highY = Math.min(1, Math.max(fromY, toY));
            if (lowY < highY) {
                double fromX = endX(ray) - firstColumn;
                double slope = (endX(rays.next[ray]) - endX(ray)) / (toY - fromY);
                addSide(
                        fromX + slope * (lowY - fromY),
                        lowY,
                        fromX + slope * (highY - fromY),
                        highY,
                        Math.signum(toY - fromY));
            }
        }
        double eastCover = 0;
        double eastMoment = 0;
        for (int column = columns - 1; column >= 0; column--) {
            share[column] += eastCover;
            momentX[column] += eastCover / 2;
            momentY[column] += eastMoment;
            eastCover += cover[column];
            eastMoment += coverMoment[column];
        }
    }

    /** Held within the cell, as parts of opposite sign could put it anywhere. */
    double centroidX(int column) {
        return spacing * (firstColumn + column + Math.max(0, Math.min(1, momentX[column] / share[column])));
    }

    double centroidY(int column) {
        return spacing * (row + Math.max(0, Math.min(1, momentY[column] / share[column])));
    }

    /** A side within the row, from its lower end to its upper; {@code sign} is −1 if it runs the other way. */
    private void addSide(double lowX, double lowY, double highX, double highY, double sign) {
        int west = column(Math.min(lowX, highX));
        int east = column(Math.max(lowX, highX));
        for (int column = west; column <= east; column++) {
            double from = 0;
            double to = 1;
            if (west < east) {
                double enters = (column - lowX) / (highX - lowX);
                double leaves = (column + 1 - lowX) / (highX - lowX);
                from = Math.max(0, Math.min(enters, leaves));
                to = Math.min(1, Math.max(enters, leaves));
            }
            double width = (to - from) * (highX - lowX);
            double height = (to - from) * (highY - lowY);
            double middleX = lowX + (from + to) / 2 * (highX - lowX) - column;
            double middleY = lowY + (from + to) / 2 * (highY - lowY);
            share[column] += sign * height * middleX;
            momentX[column] += sign * height * (middleX * middleX + width * width / 12) / 2;
            momentY[column] += sign * height * (middleX * middleY + width * height / 12);
            cover[column] += sign * height;
            coverMoment[column] += sign * height * middleY;
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) x));
    }

    private double endX(int ray) {
        return (rays.startX[ray] + rays.stepX[ray]) / spacing;
    }

    private double endY(int ray) {
        return (rays.startY[ray] + rays.stepY[ray]) / spacing;
    }
}
