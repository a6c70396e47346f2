package io.github.robustness.internal.definition;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Failure;
import io.github.robustness.Format;
import io.github.robustness.Reply;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * The only implementation of {@link Shield.Builder}. YAML, customizers and {@link Shield#builder} all go through it.
 */
public final class ShieldBuilder implements Shield.Builder {

    public static final String DEFAULT_NAME = "default";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

    private final List<ReplyCallback<Throwable>> defaults = new ArrayList<>();
    private final Map<Object, Rule> rules = new LinkedHashMap<>();
    private final List<ReplyCallback<Throwable>> eachReply = new ArrayList<>();
    private final List<EnsureCallback> ensure = new ArrayList<>();
    private String name;
    private int order;
    private boolean enabled = true;
    private Scope scope = Scope.EVERYTHING;
    private boolean catchAll = true;
    private boolean catchSentErrors = true;
    private boolean catchEmptyErrors;
    private boolean useExceptionHandlers;
    private boolean rulesFirst;
    private @Nullable Format fallbackFormat;
    private @Nullable Envelope envelope;
    private List<Rule> presets = List.of();

    public ShieldBuilder(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new Mistake("'" + name + "' cannot name a shield.", "Use letters, digits, '-' and '_'.");
        }
        this.name = name;
        this.order = Integer.MIN_VALUE + (name.equalsIgnoreCase(DEFAULT_NAME) ? 10 : 100);
    }

    /** Starts from a finished shield, so that the configuration and customizers can change a {@code Shield} bean. */
    public ShieldBuilder(BuiltShield shield) {
        this(shield.name());
        order = shield.order();
        enabled = shield.enabled();
        scope = shield.scope();
        catchAll = shield.catchAll();
        catchSentErrors = shield.catchSentErrors();
        useExceptionHandlers = shield.useExceptionHandlers();
        rulesFirst = shield.rulesFirst();
        catchEmptyErrors = shield.catchEmptyErrors();
        fallbackFormat = shield.fallbackFormat();
        envelope = shield.envelope();
        presets = shield.presets();
        defaults.addAll(shield.defaults());
        rules.putAll(shield.rules());
        eachReply.addAll(shield.eachReply());
        ensure.addAll(shield.ensure());
    }

    public String name() {
        return name;
    }

    /** Changes how the name is spelled, for example from {@code myapi} in an environment variable to {@code my-api}. */
    public void respell(String name) {
        this.name = name;
    }

    @Override
    public Shield.Builder paths(String... patterns) {
        scope = scope.withPaths(patterns);
        return this;
    }

    @Override
    public Shield.Builder excludePaths(String... patterns) {
        scope = scope.withExcludePaths(patterns);
        return this;
    }

    @Override
    public Shield.Builder methods(String... methods) {
        scope = scope.withMethods(methods);
        return this;
    }

    @Override
    public Shield.Builder order(int order) {
        this.order = order;
        return this;
    }

    @Override
    public Shield.Builder enabled(boolean enabled) {
        this.enabled = enabled;
        return this;
    }

    @Override
    public Shield.Builder catchAll(boolean catchAll) {
        this.catchAll = catchAll;
        return this;
    }

    @Override
    public Shield.Builder catchSentErrors(boolean catchSentErrors) {
        this.catchSentErrors = catchSentErrors;
        return this;
    }

    @Override
    public Shield.Builder catchEmptyErrors(boolean catchEmptyErrors) {
        this.catchEmptyErrors = catchEmptyErrors;
        return this;
    }

    @Override
    public Shield.Builder useExceptionHandlers(boolean useExceptionHandlers) {
        this.useExceptionHandlers = useExceptionHandlers;
        return this;
    }

    @Override
    public Shield.Builder rulesFirst(boolean rulesFirst) {
        this.rulesFirst = rulesFirst;
        return this;
    }

    @Override
    public Shield.Builder status(int status) {
        Checks.status(status);
        return defaults(ReplyConstants.of(ReplyConstants.Key.STATUS, status));
    }

    @Override
    public Shield.Builder status(ToIntFunction<Failure<?>> status) {
        return defaults(new ComputedDefault(
                ReplyConstants.Key.STATUS, "", (failure, reply) -> ((LazyReply) reply).statusWhenNeeded(status)));
    }

    @Override
    public Shield.Builder header(String name, String value) {
        if (Checks.headerName(name).equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
            return contentType(value);
        }
        return defaults(
                new ReplyConstants(List.of(new ReplyConstants.Constant(ReplyConstants.Key.HEADER, name, value))));
    }

    @Override
    public Shield.Builder header(String name, Function<Failure<?>, @Nullable String> value) {
        Checks.headerName(name);
        return defaults(new ComputedDefault(ReplyConstants.Key.HEADER, name, (failure, reply) -> {
            String computed = value.apply(failure);
            if (computed != null) {
                reply.header(name, computed);
            }
        }));
    }

    @Override
    public Shield.Builder headers(Map<String, String> headers) {
        headers.forEach(this::header);
        return this;
    }

    @Override
    public Shield.Builder headers(Function<Failure<?>, Map<String, String>> headers) {
        return defaults(new ComputedDefault(
                ReplyConstants.Key.HEADER,
                "",
                (failure, reply) -> headers.apply(failure).forEach(reply::header)));
    }

    @Override
    public Shield.Builder contentType(String contentType) {
        Checks.mediaType(contentType);
        return defaults(ReplyConstants.of(ReplyConstants.Key.CONTENT_TYPE, contentType));
    }

    @Override
    public Shield.Builder contentType(Function<Failure<?>, String> contentType) {
        return defaults(new ComputedDefault(
                ReplyConstants.Key.CONTENT_TYPE,
                "",
                (failure, reply) -> ((LazyReply) reply).contentTypeWhenNeeded(contentType)));
    }

    @Override
    public Shield.Builder body(Object body) {
        Object kept = body instanceof byte[] bytes ? bytes.clone() : body;
        return defaults(ReplyConstants.of(ReplyConstants.Key.BODY, kept));
    }

    @Override
    public Shield.Builder body(Function<Failure<?>, ?> body) {
        return defaults(new ComputedDefault(
                ReplyConstants.Key.BODY, "", (failure, reply) -> ((LazyReply) reply).bodyWhenNeeded(body)));
    }

    @Override
    public Shield.Builder format(Format format) {
        return defaults(ReplyConstants.of(ReplyConstants.Key.FORMAT, format));
    }

    @Override
    public Shield.Builder fallbackFormat(Format format) {
        if (format == Format.AUTO || format == Format.HTML) {
            throw new Mistake(
                    "'" + format.name().toLowerCase(Locale.ROOT) + "' cannot be the fallback format.",
                    "Use text, problem or boot.");
        }
        fallbackFormat = Objects.requireNonNull(format, "format");
        return this;
    }

    @Override
    public Shield.Builder envelope(Template json) {
        envelope = new Envelope.FromTemplate(json, JsonShapeParser.parse((ReadableTemplate) json));
        return this;
    }

    @Override
    public <T> Shield.Builder envelope(Class<T> type, BiFunction<Failure<?>, Reply, ? extends T> function) {
        envelope = new Envelope.FromFunction(
                Objects.requireNonNull(type, "type"), Objects.requireNonNull(function, "function"));
        return this;
    }

    @Override
    public Shield.Builder sendStatus(int status) {
        return defaults(ReplyConstants.of(ReplyConstants.Key.SEND_STATUS, Checks.sendStatus(status)));
    }

    @Override
    public Shield.Builder defaults(ReplyCallback<Throwable> callback) {
        defaults.add(callback);
        return this;
    }

    @Override
    public Shield.Builder rescue(Class<? extends Throwable> type) {
        return add(new Rule(type, false, ReplyConstants.NONE));
    }

    @Override
    public Shield.Builder rescue(Class<? extends Throwable> type, int status) {
        Checks.status(status);
        return add(new Rule(type, false, ReplyConstants.of(ReplyConstants.Key.STATUS, status)));
    }

    @Override
    public <E extends Throwable> Shield.Builder rescue(Class<E> type, ReplyCallback<E> callback) {
        return add(new Rule(type, false, widen(callback)));
    }

    @Override
    public <E extends Throwable> Shield.Builder rescueCause(Class<E> type, ReplyCallback<E> callback) {
        return add(new Rule(type, true, widen(callback)));
    }

    @SuppressWarnings("unchecked") // The engine calls a rule only with an exception of the rule's type.
    private static ReplyCallback<Throwable> widen(ReplyCallback<?> callback) {
        return (ReplyCallback<Throwable>) callback;
    }

    @Override
    public Shield.Builder rescueStatus(int status, ReplyCallback<Throwable> callback) {
        if (status < 400 || status > 599) {
            throw new Mistake(status + " is not the status of a failure.", "Use one from 400 to 599.");
        }
        return add(new Rule(status, false, callback));
    }

    @Override
    public Shield.Builder rescueStatus(HttpStatus.Series series, ReplyCallback<Throwable> callback) {
        if (series.value() < 4) {
            throw new Mistake(series.value() + "xx is not the status of a failure.", "Use 4xx or 5xx.");
        }
        return add(new Rule(series, false, callback));
    }

    private Shield.Builder add(Rule rule) {
        rules.put(rule.matcher(), rule);
        return this;
    }

    @Override
    public Shield.Builder presets(String... names) {
        Map<String, Preset> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        SpringFactoriesLoader.loadFactories(Preset.class, Preset.class.getClassLoader())
                .forEach(preset -> known.put(preset.name(), preset));
        Set<Preset> chosen = new LinkedHashSet<>();
        for (String name : names) {
            Preset preset = known.get(name.strip());
            if (preset == null) {
                throw new Mistake("'" + name + "' is not a preset.", "Use any of " + known.keySet() + ".");
            }
            chosen.add(preset);
        }
        presets = chosen.stream()
                .sorted(Comparator.comparingInt(Preset::order))
                .flatMap(preset -> preset.rules().stream())
                .toList();
        return this;
    }

    @Override
    public Shield.Builder eachReply(ReplyCallback<Throwable> callback) {
        eachReply.add(callback);
        return this;
    }

    @Override
    public Shield.Builder ensure(EnsureCallback callback) {
        ensure.add(callback);
        return this;
    }

    @Override
    public Shield.Builder ensureOnFailure(EnsureCallback callback) {
        return ensure(outcome -> {
            if (outcome.failure().isPresent()) {
                callback.ensure(outcome);
            }
        });
    }

    /** Only the last default content counts, because each replaces the one before it. */
    private void refuseContentBesideEnvelope() {
        String conflict = null;
        for (ReplyCallback<Throwable> callback : defaults) {
            if (callback instanceof ComputedDefault computed && computed.key() == ReplyConstants.Key.BODY) {
                conflict = "a default body";
            } else if (callback instanceof ReplyConstants constants) {
                for (ReplyConstants.Constant constant : constants.constants()) {
                    conflict = switch (constant.key()) {
                        case BODY -> "a default body";
                        case FORMAT -> constant.value() == Format.BOOT ? "the format BOOT" : null;
                        default -> conflict;
                    };
                }
            }
        }
        if (conflict != null) {
            throw Checks.envelopeBeside(conflict + " (shield '" + name + "')");
        }
    }

    @Override
    public BuiltShield build() {
        if (envelope != null) {
            refuseContentBesideEnvelope();
        }
        Map<Object, Rule> own = new LinkedHashMap<>();
        rules.forEach((key, rule) -> own.put(key, rule.withNewCounters()));
        return new BuiltShield(
                name,
                order,
                enabled,
                scope,
                catchAll,
                catchSentErrors,
                catchEmptyErrors,
                useExceptionHandlers,
                rulesFirst,
                fallbackFormat == null && envelope != null ? Format.PROBLEM : fallbackFormat,
                envelope,
                List.copyOf(defaults),
                Collections.unmodifiableMap(own),
                presets.stream().map(Rule::withNewCounters).toList(),
                new Rule("catch-all", false, ReplyConstants.NONE),
                List.copyOf(eachReply),
                List.copyOf(ensure));
    }
}
