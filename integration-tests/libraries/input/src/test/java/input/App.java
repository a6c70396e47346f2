package input;

import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import support.Server;

@EnableAutoConfiguration
@Import({
    Bodies.class,
    Bodies.Items.class,
    Values.class,
    Forms.class,
    ShownErrorsTest.Handlers.class,
    Proxied.class,
    Proxied.Stock.class,
    Generation.class
})
class App implements WebMvcConfigurer {

    /** One for each Jackson that this Boot line can use, shared by all tests. */
    static final List<Server> SERVERS =
            Generation.SETTINGS.stream().map(App::start).toList();

    static final Server SERVER = SERVERS.get(0);

    static Server start(List<String> settings) {
        return Server.start(App.class, List.of(), settings.toArray(String[]::new));
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Model.Mood.class, Model.Mood::of);
        registry.addConverter(String.class, Values.Row.class, id -> null);
    }
}
