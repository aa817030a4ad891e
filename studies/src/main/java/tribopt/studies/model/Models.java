package tribopt.studies.model;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** The models that this build has. */
public final class Models {
    private static final List<Model> ALL = ServiceLoader.load(Model.class, Model.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Model::name))
            .toList();

    private Models() {}

    public static List<Model> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(Model::name).toList();
    }

    public static Model named(String name) {
        return ALL.stream()
                .filter(model -> model.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown model " + Wording.quote(name) + "; " + Wording.suggest(name, names())));
    }
}
