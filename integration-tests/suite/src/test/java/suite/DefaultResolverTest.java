package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import support.Server;

/** The starter takes the place of MVC's {@code DefaultHandlerExceptionResolver}, and keeps its settings. */
class DefaultResolverTest {
    @Test
    void whatTheApplicationHasSetOnItIsKept() throws IOException {
        try (Server server = Servers.start(List.of(Customised.class))) {
            assertThat(Transfer.of(server, "/plain/echo").noise())
                    .singleElement()
                    .asString()
                    .startsWith("shop.resolved: Resolved [");
            for (String zone : List.of("plain", "bare")) {
                assertThat(server.json("/" + zone + "/fail/bug").status()).isEqualTo(500);
            }
            assertThat(server.context().getBean(Customised.class).asked).hasValue(3);
        }
    }

    @Test
    void itsStockWarningIsLeftOutBesideTheShieldsLine() throws IOException {
        Transfer transfer = Transfer.of(Servers.shared(), "/plain/echo");
        assertThat(transfer.status()).isEqualTo(405);
        assertThat(transfer.noise()).isEmpty();
    }

    static class Customised implements WebMvcConfigurer {
        final AtomicInteger asked = new AtomicInteger();

        @Override
        public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
            for (HandlerExceptionResolver resolver : resolvers) {
                if (resolver instanceof DefaultHandlerExceptionResolver stock) {
                    stock.setWarnLogCategory("shop.resolved");
                    stock.setMappedHandlerPredicate(handler -> asked.incrementAndGet() > 0);
                }
            }
        }
    }
}
