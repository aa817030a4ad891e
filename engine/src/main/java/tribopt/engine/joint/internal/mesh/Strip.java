package tribopt.engine.joint.internal.mesh;

import tribopt.engine.joint.Layout;

/**
 * A part of a layout between two parallels, repeated evenly around the pole. It reaches
 * w(θ) = constant + cosine · cos θ + (arc + arcSlope · (θ − from)) / sin θ to either side of its azimuth, which covers
 * every layout.
 */
public final class Strip {
    public double from;
    public double to;
    public double azimuth;
    public int copies;
    public double offset;
    double constant;
    double cosine;
    double arc;
    double arcSlope;

    void set(double newFrom, double newTo, double newAzimuth, int newCopies) {
        from = newFrom;
        to = newTo;
        azimuth = newAzimuth;
        copies = newCopies;
        offset = 0;
        constant = 0;
        cosine = 0;
        arc = 0;
        arcSlope = 0;
    }

    public double halfWidth(double angle) {
        return halfWidth(angle, Math.sin(angle), Math.cos(angle));
    }

    public double halfWidth(double angle, double sin, double cos) {
        double halfArc = arc + arcSlope * (angle - from);
        return constant + cosine * cos + (halfArc == 0 ? 0 : halfArc / sin);
    }

    boolean hasConstantSpan() {
        return cosine == 0 && arc == 0 && arcSlope == 0;
    }

    boolean isFullTurn() {
        return constant >= Math.PI - Layout.TOUCHING;
    }

    /** ∫ 2w sin θ dθ over all copies, in closed form. */
    double solidAngle() {
        double length = to - from;
        double cosFrom = Math.cos(from);
        double cosTo = Math.cos(to);
        double half = (constant + cosine * (cosFrom + cosTo) / 2) * (cosFrom - cosTo)
                + (arc + arcSlope * length / 2) * length;
        return 2 * copies * half;
    }

    /** dw/dθ. */
    double slope(double angle, double sin, double cos) {
        double halfArc = arc + arcSlope * (angle - from);
        return -cosine * sin + (halfArc == 0 && arcSlope == 0 ? 0 : (arcSlope - halfArc * cos / sin) / sin);
    }

    /** From its centre line to an azimuth, in whichever copy is nearest. */
    double turnTo(double otherAzimuth) {
        return wrap(otherAzimuth - azimuth);
    }

    /** An angle less whole pitches, so that it is as small as can be. */
    double wrap(double turn) {
        double pitch = 2 * Math.PI / copies;
        return turn - pitch * Math.rint(turn / pitch);
    }
}
