package io.github.robustness.internal.feature.boot;

import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Beans;
import io.github.robustness.internal.render.application.BootType;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.ErrorRequest;
import io.github.robustness.internal.render.page.PageBuffer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Has Spring MVC write a body as if Boot's {@code BasicErrorController} had returned it. The application's
 * {@code ResponseBodyAdvice}s therefore see the same controller method, path and status as for {@code /error}.
 *
 * @param handler MVC's return value handlers, which call the advices and then a message converter
 * @param returnType that of {@code BasicErrorController.error}
 * @param hasAdviceBean whether a {@code @ControllerAdvice} that is a {@code ResponseBodyAdvice} applies to that class
 */
record ErrorBodyWriter(
        HandlerMethodReturnValueHandler handler, MethodParameter returnType, String errorPath, boolean hasAdviceBean) {

    /**
     * Returns null if MVC is not set up.
     *
     * @param controller Boot's {@code BasicErrorController}
     */
    static @Nullable ErrorBodyWriter find(ApplicationContext context, Class<?> controller) {
        RequestMappingHandlerAdapter adapter =
                Beans.find(context, "requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class);
        List<HandlerMethodReturnValueHandler> handlers = adapter == null ? null : adapter.getReturnValueHandlers();
        if (handlers == null) {
            return null;
        }
        // The application may have a subclass, and an advice may be limited to its package.
        Object bean = context.getBeanProvider(controller).getIfUnique();
        Class<?> beanType = bean == null ? controller : ClassUtils.getUserClass(bean);
        return new ErrorBodyWriter(
                new HandlerMethodReturnValueHandlerComposite().addHandlers(handlers),
                new MethodParameter(ClassUtils.getMethod(beanType, "error", HttpServletRequest.class), -1)
                        .withContainingClass(beanType),
                BootType.errorPath(context.getEnvironment()),
                ControllerAdviceBean.findAnnotatedBeans(context).stream()
                        .anyMatch(advice -> isBodyAdvice(advice) && advice.isApplicableToBeanType(beanType)));
    }

    private static boolean isBodyAdvice(ControllerAdviceBean advice) {
        return ResponseBodyAdvice.class.isAssignableFrom(
                Objects.requireNonNullElse(advice.getBeanType(), Object.class));
    }

    /**
     * Writes to memory. An advice's headers are copied to the real response, and its status is the one that is sent.
     */
    Content write(Map<String, @Nullable Object> members, MediaType type, Problem problem) throws Exception {
        ShieldReply reply = problem.reply();
        PageBuffer buffer = new PageBuffer(problem.response(), reply.status());
        StatusRecorder response = new StatusRecorder(buffer);
        handler.handleReturnValue(
                ResponseEntity.status(reply.status()).contentType(type).body(members),
                returnType,
                new ModelAndViewContainer(),
                new ServletWebRequest(new ErrorPathRequest(reply, errorPath), response));
        int status = response.getStatus();
        if (status != reply.status() && Checks.isStatus(status) && !Checks.isBodiless(status)) {
            reply.sendStatus(status);
        }
        return buffer.finish(type);
    }

    /** Keeps the status that an advice sets, which a {@link PageBuffer} would ignore. */
    private static final class StatusRecorder extends HttpServletResponseWrapper {

        private int status;

        StatusRecorder(PageBuffer buffer) {
            super(buffer);
            status = buffer.getStatus();
        }

        @Override
        public void setStatus(int status) {
            this.status = status;
        }

        @Override
        public int getStatus() {
            return status;
        }
    }

    /** Advices often tell an error from a success by the request's path. */
    private static final class ErrorPathRequest extends ErrorRequest {

        private final String errorPath;

        ErrorPathRequest(ShieldReply reply, String errorPath) {
            super(reply);
            this.errorPath = errorPath;
        }

        @Override
        public String getRequestURI() {
            return getContextPath() + errorPath;
        }

        @Override
        @SuppressWarnings("JdkObsolete") // The Servlet API asks for a StringBuffer.
        public StringBuffer getRequestURL() {
            String url = super.getRequestURL().toString();
            int path = url.indexOf('/', url.indexOf("//") + 2);
            return new StringBuffer(path < 0 ? url : url.substring(0, path)).append(getRequestURI());
        }

        @Override
        public String getServletPath() {
            return errorPath;
        }

        @Override
        public @Nullable String getPathInfo() {
            return null;
        }
    }
}
