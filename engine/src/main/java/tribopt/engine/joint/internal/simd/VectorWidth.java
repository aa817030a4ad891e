package tribopt.engine.joint.internal.simd;

import jdk.incubator.vector.VectorShape;

/** The width of the kernels' vectors. */
final class VectorWidth {
    /** Sets the width in bits, so that tests can run the kernels of other processors. A width too large is emulated. */
    static final String PROPERTY = "tribopt.vector.bits";

    static final VectorShape SHAPE = VectorShape.forBitSize(
            Integer.getInteger(PROPERTY, VectorShape.preferredShape().vectorBitSize()));

    private VectorWidth() {}
}
