package io.github.robustness.internal.feature.advice;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.exchange.ShieldedRequests;
import io.github.robustness.internal.mvc.HandlerLookup;
import io.github.robustness.internal.mvc.HandlerMatch;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Replaces MVC's {@code handlerExceptionResolver} bean. It asks the same resolvers in the same order, but under a shield
 * it leaves each call of an {@code @ExceptionHandler} to a {@link HandlerCall}.
 *
 * <p>The resolvers themselves are not wrapped, so code that looks for one in this bean still finds it. A filter that
 * passes its exceptions to this bean is covered too.
 */
final class ShieldedResolverChain extends HandlerExceptionResolverComposite {
    private final HandlerLookup lookup = new HandlerLookup();

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        BuiltShield shield = ShieldedRequests.innermostShield(response);
        // After the commit, as on an event stream, it is the shield that logs the failure.
        if (shield == null || response.isCommitted()) {
            return super.resolveException(request, response, handler, exception);
        }
        HandlerCall call = new HandlerCall(shield, request, response, handler, exception);
        for (HandlerExceptionResolver resolver : getExceptionResolvers()) {
            HandlerMatch match = resolver instanceof ExceptionHandlerExceptionResolver annotated
                    ? lookup.find(annotated, request, handler, exception)
                    : null;
            ModelAndView result = match == null || match.defersToShields()
                    ? resolver.resolveException(request, response, handler, exception)
                    : call.resolve(resolver, match);
            if (result != null) {
                return result;
            }
        }
        return null;
    }

    /** Swaps the bean, unless the application has made it a subclass of its own. */
    static final class Installer implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean.getClass() != HandlerExceptionResolverComposite.class) {
                return bean;
            }
            HandlerExceptionResolverComposite original = (HandlerExceptionResolverComposite) bean;
            ShieldedResolverChain chain = new ShieldedResolverChain();
            chain.setExceptionResolvers(original.getExceptionResolvers());
            chain.setOrder(original.getOrder());
            return chain;
        }
    }
}
