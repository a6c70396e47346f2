package io.github.robustness.internal.render.header;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.Trial;
import io.github.robustness.internal.render.template.ParsedTemplate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RedirectsTest {

    /** With no location, the built-in format answers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET  |     | 303 | /home                             | /shop/home
            GET  |     | 303 | home                              | /shop/home
            GET  |     | 303 | /{message}                        | /shop/%2F%2Fevil.example%2F%C3%A9%20a-b
            GET  |     | 303 | /v2{path}?from={path}             | /shop/v2/orders?from=%2Fshop%2Forders
            GET  |     | 303 | /v2#{path}                        | /shop/v2#%2Fshop%2Forders
            GET  |     | 303 | https://old.example{path}         | https://old.example/shop/orders
            GET  |     | 303 | /100% sure/%41"                   | /shop/100%25%20sure/%41%22
            GET  |     | 303 | /orders                           |
            GET  |     | 302 | /a/../%6frders                    |
            HEAD |     | 303 | {path}                            |
            GET  |     | 303 | http://LOCALHOST:80/shop/orders   |
            GET  |     | 303 | http://localhost:81/shop/orders   | http://localhost:81/shop/orders
            GET  |     | 303 | https://localhost{path}           | https://localhost/shop/orders
            GET  |     | 303 | //localhost{path}                 |
            GET  |     | 303 | /orders?id={status}               | /shop/orders?id=303
            GET  | id=1 | 303 | /orders?id={status}              |
            POST |     | 303 | /orders                           | /shop/orders
            POST |     | 307 | /orders                           |
            """)
    void aRedirectStaysInTheApplicationAndNeverRepeatsTheRequest(
            String method, String query, int status, String target, String location) {
        MockHttpServletRequest request = new MockHttpServletRequest(method, "/shop/orders");
        request.setContextPath("/shop");
        request.setQueryString(query);
        Shield.Builder shield = Shield.builder("a")
                .status(status)
                .defaults(
                        (failure, reply) -> reply.redirect(Template.of(target)).logLevel(LogLevel.OFF));
        MockHttpServletResponse response = Trial.fail(shield, request, new Error("//evil.example/é a-b"));
        assertThat(response.getHeader("Location")).isEqualTo(location);
        assertThat(response.getStatus()).isEqualTo(location == null ? 500 : status);
        assertThat(response.getContentLength()).isEqualTo(location == null ? 25 : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://{message}",
                "//{message}/a",
                "https://shop.example{message}",
                "https:{path}",
                "https://{path}",
                "https://:i]i:",
                "https://shop.example:port/",
                "//[/{message}",
                "http://a:99999999999/"
            })
    void aTemplateThatIsNoUrlOrCouldChangeTheHostIsRefused(String target) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Redirects.check(ParsedTemplate.parse(target, Throwable.class)));
        Shield.Builder shield = Shield.builder("a").defaults((failure, reply) -> reply.redirect(Template.of(target)));
        assertThat(Trial.fail(shield, new Error(".evil.example")).getStatus()).isEqualTo(500);
    }
}
