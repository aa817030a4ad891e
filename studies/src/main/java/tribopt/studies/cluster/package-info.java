/** Runs a study's rounds on Apache Spark. Only {@code SparkHome} may be touched where Spark is not on the class path. */
@NullMarked
package tribopt.studies.cluster;

import org.jspecify.annotations.NullMarked;
