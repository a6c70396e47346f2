package bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;

/** One figure for each round. */
final class Samples {

    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** Compares round with round, so that a slow minute of the machine affects both sides. */
    Samples against(Samples other, DoubleBinaryOperator comparison) {
        Samples compared = new Samples();
        for (int i = 0; i < values.size(); i++) {
            compared.add(comparison.applyAsDouble(values.get(i), other.values.get(i)));
        }
        return compared;
    }

    double quantile(double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }

    /** The median, and in brackets the quartiles. */
    String summary(String format) {
        return String.format(
                Locale.ROOT,
                format + " (" + format + " to " + format + ")",
                quantile(0.5),
                quantile(0.25),
                quantile(0.75));
    }
}
