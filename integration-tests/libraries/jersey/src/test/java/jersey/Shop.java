package jersey;

import io.github.robustness.EnsureCallback;
import io.github.robustness.ShieldCustomizer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import support.Audit;

/** The first segment of a path chooses the shields, and the rest where and how the request fails. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class Shop {

    private static final String TASK = "task";

    static final String SECRET = "hunter2";
    static final Receipt RECEIPT = new Receipt(7, LocalDate.of(2020, 1, 2));

    @Bean
    ResourceConfig resources() {
        return new ResourceConfig(Orders.class, JerseyFilter.class, OwnMapper.class);
    }

    @Bean
    Filter servletFilter() {
        return (request, response, chain) -> {
            failIfIn("servlet-filter", ((HttpServletRequest) request).getRequestURI());
            chain.doFilter(request, response);
        };
    }

    /** Outside the shields. Jersey treats a future that fails before the resource returns as a plain exception. */
    @Bean
    FilterRegistrationBean<Filter> taskAfterTheDispatch() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            chain.doFilter(request, response);
            if (request.getAttribute(TASK) instanceof Runnable task) {
                new Thread(task).start();
            }
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    @Bean
    EnsureCallback outerAudit() {
        return Audit.as("default");
    }

    @Bean
    ShieldCustomizer objects() {
        return shields -> {
            shields.shield("object").paths("/object/**").body(failure -> RECEIPT);
            shields.shield("member")
                    .paths("/member/**")
                    .eachReply((failure, reply) -> reply.property("receipt", RECEIPT));
        };
    }

    private static void failIfIn(String place, String path) {
        if (path.contains("/" + place + "/")) {
            throw failure(path.substring(path.lastIndexOf('/') + 1));
        }
    }

    private static RuntimeException failure(String kind) {
        return switch (kind) {
            case "order" -> new NoSuchOrder();
            case "conflict" -> new WebApplicationException(409);
            case "mapped" -> new UnsupportedOperationException();
            case "entity" ->
                new WebApplicationException(
                        Response.status(409).entity("own entity").build());
            default -> new IllegalStateException(SECRET);
        };
    }

    @Path("/{zone}")
    public static class Orders {

        @GET
        @Path("/receipt")
        @Produces("application/json")
        public Receipt receipt() {
            return RECEIPT;
        }

        @GET
        @Path("/{place: resource|jersey-filter}/{kind}")
        public String fail(@PathParam("place") String place, @PathParam("kind") String kind) {
            if (place.equals("resource")) {
                throw failure(kind);
            }
            return "The filter let it through.";
        }

        @GET
        @Path("/async/{kind}")
        public CompletionStage<String> later(@PathParam("kind") String kind, @Context HttpServletRequest request) {
            CompletableFuture<String> result = new CompletableFuture<>();
            request.setAttribute(TASK, (Runnable) () -> result.completeExceptionally(failure(kind)));
            return result;
        }

        @GET
        @Path("/export")
        @Produces("text/csv")
        public StreamingOutput export() {
            return out -> {
                out.write(new byte[10]);
                throw failure("bug");
            };
        }
    }

    public static class JerseyFilter implements ContainerRequestFilter {

        @Override
        public void filter(ContainerRequestContext request) {
            failIfIn("jersey-filter", request.getUriInfo().getPath());
        }
    }

    public static class OwnMapper implements ExceptionMapper<UnsupportedOperationException> {

        @Override
        public Response toResponse(UnsupportedOperationException exception) {
            return Response.status(409).entity("own mapped").build();
        }
    }

    public record Receipt(int orderNumber, LocalDate paidOn) {}

    public static class NoSuchOrder extends RuntimeException {

        NoSuchOrder() {
            super("There is no order <7>.");
        }
    }
}
