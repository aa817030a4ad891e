package tribopt.studies.report.joint;

import java.util.function.IntToDoubleFunction;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Axis;
import tribopt.studies.units.Measure;

/** The data of a figure in which one field colours the inserts. */
final class SocketMap {
    static final Axis LARGEST_PRESSURE = Axis.of("Largest pressure", Measure.PRESSURE.usualUnit());

    private SocketMap() {}

    static Json ofPressure(Socket socket, IntToDoubleFunction field, Axis axis, double most) {
        return of(socket, field, axis, most).put("blank", "never touched");
    }

    static Json ofWear(Socket socket, IntToDoubleFunction field, Axis axis, double most) {
        return of(socket, field, axis, most).put("blank", "no wear").put("palette", "inferno");
    }

    private static Json of(Socket socket, IntToDoubleFunction field, Axis axis, double most) {
        return new Json()
                .put("kind", "socket")
                .put("parts", socket.parts())
                .put("scale", axis.suiting(most).scale(0, most))
                .put("field", socket.shades(field, 0, most));
    }
}
