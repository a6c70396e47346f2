package io.github.robustness.internal.mvc;

import io.github.robustness.internal.exchange.ShieldedRequests;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Tells the shields how a handler ended, where a filter cannot see that. */
final class HandlerHooks implements WebMvcConfigurer, SmartInitializingSingleton {
    private final ObjectProvider<RequestMappingHandlerAdapter> adapters;

    HandlerHooks(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
        this.adapters = adapters;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new InnermostInterceptor()).order(Ordered.LOWEST_PRECEDENCE);
    }

    @Override
    public void afterSingletonsInstantiated() {
        adapters.forEach(adapter -> {
            List<HandlerMethodReturnValueHandler> existing = adapter.getReturnValueHandlers();
            if (existing != null) {
                List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>(existing);
                handlers.add(0, new ReturnValueListener());
                adapter.setReturnValueHandlers(handlers);
            }
        });
    }

    private static final class InnermostInterceptor implements HandlerInterceptor {
        /**
         * At a timeout, Spring's {@code CallableInterceptorChain} (6.2 to 7.1) interrupts the task before it sets the
         * timeout as the result. The task's own result can then come first: an {@code InterruptedException}, or null from
         * a {@code StreamingResponseBody} that stopped half way. The timeout takes the place of such a result.
         */
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (ShieldedRequests.wasTimeoutOvertaken(response) && request.getDispatcherType() == DispatcherType.ASYNC) {
                WebAsyncManager async = WebAsyncUtils.getAsyncManager(request);
                Object result = async.getConcurrentResult();
                if (result == null || result instanceof Throwable) {
                    async.clearConcurrentResult();
                    throw new AsyncRequestTimeoutException();
                }
            }
            return true;
        }

        @Override
        public void postHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
            ShieldedRequests.handlerReturned(response);
        }
    }

    /**
     * Handles no value, and only notices that a controller method has returned one. MVC writes that value before it calls
     * {@code postHandle}, and has no other hook in between. Many controllers close a download and then return a value
     * that MVC cannot write, and their downloads are whole.
     */
    private static final class ReturnValueListener implements HandlerMethodReturnValueHandler {
        @Override
        public boolean supportsReturnType(MethodParameter returnType) {
            if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
                ShieldedRequests.handlerReturned(current.getResponse());
            }
            return false;
        }

        @Override
        public void handleReturnValue(
                @Nullable Object value, MethodParameter type, ModelAndViewContainer model, NativeWebRequest request) {
            throw new IllegalStateException("No return type is supported");
        }
    }
}
