package envelopes;

import io.github.robustness.Format;
import io.github.robustness.ShieldCustomizer;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import migration.Access;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** One API under each of the shields in envelopes.yml. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import(Access.class)
class Shop {

    @Schema(requiredProperties = {"name", "quantity"})
    public record Item(@NotBlank String name, @Positive int quantity) {}

    @Schema(requiredProperties = "complaint")
    public record Refusal(String complaint) {}

    @Schema(requiredProperties = "code")
    public record Result<T>(int code, T data) {}

    public static class SoldOut extends RuntimeException {}

    public static class Clash extends RuntimeException {}

    public static class Coded extends RuntimeException {

        private final int status;

        Coded(int status) {
            this.status = status;
        }

        public int getStatus() {
            return status;
        }
    }

    /** Fails as the query says, which is no input that the document shows. */
    private static Item itemOrFailure(HttpServletRequest request) {
        String query = Objects.requireNonNullElse(request.getQueryString(), "");
        return switch (query) {
            case "" -> new Item("Cup", 1);
            case "soldOut" -> throw new SoldOut();
            case "clash" -> throw new Clash();
            case "arithmetic" -> throw new ArithmeticException();
            case "overloaded" -> throw new RejectedExecutionException();
            case "bug" -> throw new IllegalStateException();
            default -> throw new Coded(Integer.parseInt(query));
        };
    }

    @RestController
    @RequestMapping({"/members", "/always200", "/mixed", "/templated"})
    static class Items {

        @GetMapping("/item")
        Item item(HttpServletRequest request) {
            return itemOrFailure(request);
        }

        @PostMapping(path = "/item", produces = "application/json")
        Item add(@Valid @RequestBody Item item) {
            return item;
        }
    }

    @RestController
    static class Advised {

        @GetMapping("/first/item")
        Item item(HttpServletRequest request) {
            return itemOrFailure(request);
        }
    }

    @RestController
    static class InJava {

        @GetMapping("/java/item")
        Result<Item> item(HttpServletRequest request) {
            return new Result<>(0, itemOrFailure(request));
        }

        @GetMapping("/java/referenced")
        @ApiResponse(responseCode = "200", ref = "#/components/responses/Word")
        String referenced(HttpServletRequest request) {
            return itemOrFailure(request).name();
        }
    }

    @Bean
    ShieldCustomizer javaEnvelope() {
        return shields -> shields.shield("java")
                .paths("/java/**")
                .format(Format.PROBLEM)
                .sendStatus(200)
                .envelope(Result.class, (failure, reply) -> new Result<>(reply.status(), null));
    }

    @Bean
    OpenAPI sharedResponses() {
        Content text = new Content().addMediaType("text/plain", new MediaType().schema(new StringSchema()));
        return new OpenAPI()
                .info(new Info().title("Shop").version("1"))
                .components(new Components()
                        .addResponses(
                                "Word",
                                new io.swagger.v3.oas.models.responses.ApiResponse()
                                        .description("A word")
                                        .content(text)));
    }

    @RestControllerAdvice(assignableTypes = Advised.class)
    static class Advice {

        @ExceptionHandler(RuntimeException.class)
        @ResponseStatus(HttpStatus.CONFLICT)
        Refusal refuse() {
            return new Refusal("No");
        }
    }

    @Bean
    GroupedOpenApi group() {
        return GroupedOpenApi.builder()
                .group("some")
                .pathsToMatch("/always200/**")
                .build();
    }
}
