package tribopt.studies.fit.wear;

/**
 * What a table of wear may leave out, as it is the same in all rows. Values are in SI, and NaN where not given.
 *
 * @param area of the pin's face
 * @param stroke the distance slid in one cycle or turn
 * @param allowance the depth that may wear away in the joint, which is only printed
 */
public record WearOptions(
        double load, double pressure, double area, double density, double speed, double stroke, double allowance) {}
