package tribopt.studies.units;

/** The exponents of a physical dimension. Angle counts as one, so that degrees are never taken for a ratio. */
record Powers(int length, int mass, int time, int angle) {
    static final Powers NONE = new Powers(0, 0, 0, 0);
    static final Powers LENGTH = new Powers(1, 0, 0, 0);
    static final Powers MASS = new Powers(0, 1, 0, 0);
    static final Powers TIME = new Powers(0, 0, 1, 0);
    static final Powers ANGLE = new Powers(0, 0, 0, 1);
    static final Powers RATE = new Powers(0, 0, -1, 0);
    static final Powers SPIN = new Powers(0, 0, -1, 1);
    static final Powers FORCE = new Powers(1, 1, -2, 0);
    static final Powers PRESSURE = new Powers(-1, 1, -2, 0);
    static final Powers VISCOSITY = new Powers(-1, 1, -1, 0);
    static final Powers POWER = new Powers(2, 1, -3, 0);
    static final Powers VOLUME = new Powers(3, 0, 0, 0);

    Powers times(Powers other, int exponent) {
        return new Powers(
                length + exponent * other.length,
                mass + exponent * other.mass,
                time + exponent * other.time,
                angle + exponent * other.angle);
    }
}
