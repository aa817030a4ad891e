package tribopt.engine.lune;

/**
 * The section in the plane of the force, for drawing a design without faults. Places are measured from the ball's
 * centre: sideways, and in height towards the open side of the lune.
 */
public record LuneSection(LuneDesign design) {
    /** The ball's lower surface; NaN beyond its radius. */
    public double ballHeight(double sideways) {
        return -Math.sqrt(design.ballRadius() * design.ballRadius() - sideways * sideways);
    }

    /** The lune's wall, and beyond a cone's rim the face; NaN beyond the radius of a groove or a sphere. */
    public double wallHeight(double sideways) {
        double ballRadius = design.ballRadius();
        if (design.lune() instanceof Lune.Cone cone) {
            double apex = -ballRadius / Math.sin(cone.halfAngle());
            return Math.min(-cone.offset(), apex + Math.abs(sideways) / Math.tan(cone.halfAngle()));
        }
        double radius =
                design.lune() instanceof Lune.Groove groove ? groove.radius() : ((Lune.Sphere) design.lune()).radius();
        return radius - ballRadius - Math.sqrt(radius * radius - sideways * sideways);
    }

    /** How far sideways the ball touches the wall. */
    public double contact() {
        return design.lune() instanceof Lune.Cone cone ? design.ballRadius() * Math.cos(cone.halfAngle()) : 0;
    }
}
