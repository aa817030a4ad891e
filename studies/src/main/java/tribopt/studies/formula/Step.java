package tribopt.studies.formula;

/** One step of a formula in postfix order. Its text is the part of the formula whose value it gives. */
sealed interface Step {
    String text();

    /** A number, a quantity or pi. */
    record Literal(String text, Type type) implements Step {}

    record Name(String text) implements Step {}

    record Call(String text, Operation operation) implements Step {}
}
