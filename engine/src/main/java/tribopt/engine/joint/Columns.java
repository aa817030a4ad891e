package tribopt.engine.joint;

/**
 * The state of the layer's columns at one instant, node by node. Stresses are in units of the modulus, so that a
 * column in contact has the pressure instant · compliance · (n·a − clearance) − history.
 */
final class Columns {
    /** The share of the stress that does not relax within the current step. */
    double instant;
    /** The pressure below which a column lifts off: 0, or −∞ under bilateral contact. */
    double liftOff;

    /** 1/h; for a stiffening layer, the tangent of its law over h. */
    double[] slope = new double[0];
    /** The known part of ∫ Γ e; for a stiffening layer, with its tangent's intercept. */
    double[] history = new double[0];

    /** |p|. */
    double[] pressure = new double[0];
    /** The stress e that enters the memory. */
    double[] stress = new double[0];

    double highestPressure;
    double highestStress;
}
