package io.github.robustness.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Failure;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import net.bytebuddy.ByteBuddy;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.springframework.boot.logging.LogLevel;

/** Nested shields against the language's own try/catch/finally. */
class TryCatchFinallyModelTest {

    private static final int TYPES = 7;

    enum Action {
        ANSWER,
        PASS
    }

    record Clause(int type, Action action) {}

    record Layer(boolean catchAll, List<Clause> clauses) {}

    @Provide
    Arbitrary<List<Layer>> nestings() {
        Arbitrary<Clause> clause = Combinators.combine(
                        Arbitraries.integers().between(0, TYPES - 1),
                        Arbitraries.of(Action.ANSWER, Action.ANSWER, Action.PASS))
                .as(Clause::new);
        return Combinators.combine(
                        Arbitraries.of(true, false, false), clause.list().ofMaxSize(6))
                .as(Layer::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(tries = 300, seed = "1")
    void shieldsAgreeWithIt(@ForAll long hierarchy, @ForAll("nestings") List<Layer> layers, @ForAll boolean wrapped)
            throws Exception {
        List<Class<? extends Throwable>> types = hierarchy(new Random(hierarchy));
        List<Throwable> cases = new ArrayList<>(Collections.singletonList(null));
        for (Class<? extends Throwable> type : types) {
            cases.add(type.getConstructor().newInstance());
        }
        for (Throwable thrown : cases) {
            Throwable raised = wrapped && thrown != null ? new CompletionException(thrown) : thrown;
            List<String> expected = new ArrayList<>();
            try {
                expected.add("status " + model(layers, 0, types, thrown, expected));
            } catch (Throwable escaped) {
                expected.add("escaped true");
            }
            List<String> actual = new ArrayList<>();
            try {
                actual.add("status "
                        + Trial.fail(shields(layers, types, actual), Trial.get("/"), raised)
                                .getStatus());
            } catch (Throwable escaped) {
                actual.add("escaped " + Causes.isSame(escaped, raised));
            }
            assertThat(actual).isEqualTo(expected);
        }
    }

    /** Each new class extends a root or one made before it. */
    private static List<Class<? extends Throwable>> hierarchy(Random random) {
        List<Class<? extends Throwable>> types = new ArrayList<>(List.of(Exception.class, Error.class));
        while (types.size() < TYPES) {
            Class<? extends Throwable> parent = types.get(random.nextInt(types.size()));
            types.add(new ByteBuddy()
                    .subclass(parent)
                    .name("made.Type" + types.size())
                    .make()
                    .load(parent.getClassLoader())
                    .getLoaded());
        }
        return types;
    }

    private static int model(
            List<Layer> layers,
            int depth,
            List<Class<? extends Throwable>> types,
            Throwable thrown,
            List<String> events)
            throws Throwable {
        if (depth == layers.size()) {
            if (thrown != null) {
                throw thrown;
            }
            return 200;
        }
        Throwable caught = null;
        try {
            return model(layers, depth + 1, types, thrown, events);
        } catch (Throwable e) {
            caught = e;
            Map<Integer, Action> clauses = new TreeMap<>(Comparator.reverseOrder()); // Subclasses were made later.
            layers.get(depth).clauses.forEach(clause -> clauses.put(clause.type, clause.action));
            for (Map.Entry<Integer, Action> clause : clauses.entrySet()) {
                if (types.get(clause.getKey()).isInstance(e)) {
                    events.add("catch " + depth + " " + clause.getKey());
                    if (clause.getValue() == Action.ANSWER) {
                        return 400 + depth * 10 + clause.getKey();
                    }
                }
            }
            if (layers.get(depth).catchAll) {
                return 500 + depth;
            }
            throw e;
        } finally {
            events.add("finally " + depth + " " + caught);
        }
    }

    private static List<ShieldFilter> shields(
            List<Layer> layers, List<Class<? extends Throwable>> types, List<String> events) {
        List<ShieldFilter> filters = new ArrayList<>();
        for (Layer layer : layers) {
            int depth = filters.size();
            Shield.Builder shield = Shield.builder("layer")
                    .catchAll(layer.catchAll)
                    .status(500 + depth)
                    .defaults((failure, reply) -> reply.logLevel(LogLevel.OFF))
                    .ensure(outcome -> events.add("finally " + depth + " "
                            + outcome.failure().map(Failure::exception).orElse(null)));
            for (Clause clause : layer.clauses) {
                shield.rescue(types.get(clause.type), (failure, reply) -> {
                    events.add("catch " + depth + " " + clause.type);
                    reply.status(400 + depth * 10 + clause.type);
                    if (clause.action == Action.PASS) {
                        reply.pass();
                    }
                });
            }
            filters.add(new ShieldFilter(shield.build()));
        }
        return filters;
    }
}
