package tribopt.engine.lune;

/** Why a ball in a lune has no outputs. */
public enum LuneFault {
    /** A groove's or a sphere's radius is not above the ball's. */
    LUNE_TOO_SMALL,
    /** The offset is r sin α or more, so the ball rests on the cone's rim and not on its wall. */
    BALL_ON_RIM
}
