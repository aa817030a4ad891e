package tribopt.engine.bearing;

/** Why a bearing has no outputs. */
public enum BearingFault {
    /** The short film has no feed line to hold a supply pressure. */
    SUPPLY_ON_SHORT_FILM,
    GROOVE_TOO_LONG,
    /** The load needs an eccentricity above {@link Loading#MOST_ECCENTRICITY}. */
    OVERLOAD,
    /** The film's force exceeds the load at every eccentricity: the supply pressure alone pushes harder. */
    LOAD_TOO_LIGHT,
    /** The oil is thicker at 100 °C than at 40 °C. */
    VISCOSITIES_OUT_OF_ORDER,
    /** A groove under pressure reaches the ends, so there is no flow to balance the oil's heat with. */
    OIL_WITH_OPEN_GROOVE,
    /** The film has no flow to cool it, or so little that the oil would warm by thousands of kelvin. */
    OVERHEATS
}
