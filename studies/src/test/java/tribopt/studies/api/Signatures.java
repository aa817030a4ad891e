package tribopt.studies.api;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program may rely on in a public class, one fact a line. Run it on a release's jars to list that release:
 * see docs/contributing/compatibility.md.
 */
public final class Signatures {
    /** Marks the one kind of line that a later release may drop but not add. */
    static final String ABSTRACT = " must implement ";

    private Signatures() {}

    public static void main(String[] arguments) {
        new ClassFileImporter()
                .importPackages("tribopt.engine", "tribopt.optimize").stream()
                        .map(type -> type.reflect())
                        .filter(type -> isVisible(type) && !type.getName().contains(".internal."))
                        .flatMap(type -> of(type).stream())
                        .sorted()
                        .forEach(System.out::println);
    }

    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> facts = new TreeSet<>();
        if (!isVisible(type)) {
            return facts;
        }
        facts.add("is " + (type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class"));
        boolean isOpen = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
        if (isOpen) {
            facts.add("can be extended");
        }
        if (type.isRecord()) {
            facts.add("is a record");
        }
        addSupertypes(type, facts);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor) && !Modifier.isAbstract(type.getModifiers())) {
                facts.add("new" + parameters(constructor));
            }
        }
        for (Field field : type.getFields()) {
            facts.add("field " + field.getName() + ": " + field.getGenericType().getTypeName() + scope(field));
        }
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isVisible(method)
                        && method.getDeclaringClass().getName().startsWith("tribopt"))
                .forEach(method -> addMethod(method, isOpen, facts));
        return facts.stream()
                .map(fact -> type.getName() + " " + fact.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void addMethod(Method method, boolean isOpen, Set<String> facts) {
        String signature = method.getName() + parameters(method);
        if (!signature.matches("toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\)")) {
            facts.add(
                    "method " + signature + ": " + method.getGenericReturnType().getTypeName() + scope(method));
        }
        if (isOpen && Modifier.isAbstract(method.getModifiers())) {
            facts.add(ABSTRACT.stripLeading() + signature);
        }
    }

    private static void addSupertypes(Class<?> type, Set<String> facts) {
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent ->
                        !List.of(Object.class, Record.class, Enum.class).contains(parent))
                .forEach(parent -> {
                    if (isVisible(parent)) {
                        facts.add("extends " + parent.getName());
                    }
                    addSupertypes(parent, facts);
                });
    }

    private static String parameters(Executable executable) {
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String scope(Member member) {
        return (Modifier.isStatic(member.getModifiers()) ? ", static" : "")
                + (Modifier.isProtected(member.getModifiers()) ? ", protected" : "");
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }
}
