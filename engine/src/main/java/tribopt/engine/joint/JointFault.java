package tribopt.engine.joint;

/** Why a joint has no outputs. */
public enum JointFault {
    /** The layout's polar angles do not rise. */
    ANGLES_OUT_OF_ORDER,
    INSERTS_OVERLAP,
    NO_INSERTS,
    /** The profile's angles do not rise. */
    PROFILE_OUT_OF_ORDER,
    /** A profile or a patch's offset leaves no thickness somewhere under the inserts. */
    NO_THICKNESS,
    /** ∫₀^∞ Γ is 1 or more. */
    RELAXES_TO_NOTHING,
    /** A duty swings or turns about an axis of zero length. */
    NO_AXIS,
    /** The duties' weights are all zero. */
    NO_WEIGHT,
    /** A polynomial law gave a negative μ at a point in contact. */
    NEGATIVE_FRICTION,
    /** No displacement balances the load: it points where there are no inserts. */
    BALL_ESCAPES,
    /** The load is balanced only at a strain of 1 or more. */
    LAYER_CRUSHED,
    /** The balance was not found within the solver's bound on iterations. */
    NO_CONVERGENCE,
    /** The load could be carried without friction in the balance, but not with it. */
    JOINT_LOCKS,
    /** Friction heats the layer until it can no longer carry the load. */
    THERMAL_RUNAWAY,
    /** In service, the layer wears to no thickness somewhere. */
    WORN_THROUGH,
    /** The deepest wear reaches the allowance before the time of service is over. */
    ALLOWANCE_PASSED
}
