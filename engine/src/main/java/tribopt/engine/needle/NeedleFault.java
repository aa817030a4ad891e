package tribopt.engine.needle;

/** Why a needle has no outputs. */
public enum NeedleFault {
    /** The decrement is 2π or more, where the closed forms have no frequency. */
    NO_OSCILLATION
}
