package io.github.robustness.internal.feature.advice;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.mvc.HandlerMatch;
import jakarta.servlet.ServletException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Warns at start-up if a broad, global {@code @ExceptionHandler} takes the exceptions that rules or presets are for. */
record HiddenRulesWarning(ShieldSetup setup, ObjectProvider<HandlerExceptionResolver> resolvers)
        implements SmartInitializingSingleton {

    @Override
    public void afterSingletonsInstantiated() {
        for (BroadHandler handler : broadHandlers()) {
            String shields = setup.shields().stream()
                    .filter(handler::hidesRulesOf)
                    .map(shield -> "robustness.shields." + shield.name())
                    .collect(Collectors.joining(", "));
            if (!shields.isEmpty()) {
                LoggerFactory.getLogger(HiddenRulesWarning.class)
                        .warn(
                                "The @ExceptionHandler {} takes every {} that a controller throws, so the rules and"
                                        + " presets of {} never get them. Set 'rules-first: true' there to put them"
                                        + " ahead of the advice.",
                                handler.name,
                                handler.type.getSimpleName(),
                                shields);
                return;
            }
        }
    }

    private List<BroadHandler> broadHandlers() {
        List<BroadHandler> handlers = new ArrayList<>();
        annotationResolvers()
                .forEach(resolver -> resolver.getExceptionHandlerAdviceCache().forEach((advice, methods) -> {
                    // Only an advice that is not limited to certain controllers applies when there is no controller.
                    if (advice.isApplicableToBeanType(null)) {
                        String owner = ClassUtils.getUserClass(Objects.requireNonNull(advice.getBeanType()))
                                .getName();
                        for (Class<? extends Throwable> type : HandlerMatch.BROAD_TYPES) {
                            Method method = methods.resolveMethodByExceptionType(type);
                            if (method != null) {
                                handlers.add(new BroadHandler(owner + "#" + method.getName(), type));
                            }
                        }
                    }
                }));
        return handlers;
    }

    private Stream<ExceptionHandlerExceptionResolver> annotationResolvers() {
        return resolvers.stream()
                .filter(HandlerExceptionResolverComposite.class::isInstance)
                .flatMap(composite -> ((HandlerExceptionResolverComposite) composite).getExceptionResolvers().stream())
                .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                .map(ExceptionHandlerExceptionResolver.class::cast);
    }

    private record BroadHandler(String name, Class<? extends Throwable> type) {

        boolean hidesRulesOf(BuiltShield shield) {
            // No preset is for a ServletException.
            boolean hidesPresets = !shield.presets().isEmpty() && type != ServletException.class;
            return !shield.rulesFirst()
                    && (hidesPresets || shield.rules().values().stream().anyMatch(this::hides));
        }

        /** A broad rule does not count, because {@code rules-first} would leave it behind the advice. */
        private boolean hides(Rule rule) {
            return !rule.isBroad() && (!(rule.matcher() instanceof Class<?> rescued) || type.isAssignableFrom(rescued));
        }
    }
}
