package tribopt.engine.bearing;

/** Why a bearing has no outputs. */
public enum BearingFault {
    /** The short film has no feed line to hold a supply pressure. */
    SUPPLY_ON_SHORT_FILM,
    GROOVE_TOO_LONG,
    /** The load needs an eccentricity above {@link Loading#MOST_ECCENTRICITY}. */
    OVERLOAD,
    /** The film's force exceeds the load at every eccentricity: the supply pressure alone pushes harder. */
    LOAD_TOO_LIGHT
}
