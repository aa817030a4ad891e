package tribopt.studies.cluster;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * All of the JDK and nothing of the class path. The platform loader alone would lack the services of those JDK modules
 * that the application loader defines, such as Java 17's random generators: {@code ServiceLoader} finds them through
 * the chain of parents. So the application loader is the parent, and is never asked.
 */
final class JdkOnlyLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    JdkOnlyLoader() {
        super(getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return getPlatformClassLoader().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        return getPlatformClassLoader().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return getPlatformClassLoader().getResources(name);
    }
}
