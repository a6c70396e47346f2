package input;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

@RestController
class Bodies {
    private final ApplicationContext context;

    Bodies(ApplicationContext context) {
        this.context = context;
    }

    @PostMapping("/order")
    void order(@Valid @RequestBody Model.Order order) {}

    @PostMapping("/item")
    void item(@Valid @RequestBody Model.Item item) {}

    @PostMapping("/list")
    void list(@RequestBody @Size(min = 1) List<Model.@Valid Item> items) {}

    @PostMapping("/map")
    void map(@RequestBody Map<String, Model.@Valid Item> items) {}

    @PostMapping("/grid")
    void grid(@RequestBody @Size(min = 1) List<List<@Min(1) Integer>> grid) {}

    @PostMapping("/optional")
    void optional(@Valid @RequestBody Optional<Model.Item> item) {}

    @PostMapping("/entity")
    void entity(HttpEntity<List<Model.Item>> items) {}

    @PostMapping("/span")
    void span(@Valid @RequestBody Model.Span span) {}

    @PostMapping(path = "/json-only", consumes = "application/json")
    void jsonOnly(@RequestBody Model.Item item) {}

    @PostMapping("/parts")
    void parts(@Valid @RequestPart("the_item") Model.Item item, @RequestPart("the_file") MultipartFile file) {}

    @GetMapping(path = "/backend", produces = "application/json")
    String backend() {
        return "{\"unit_price\": \"cheap\"}";
    }

    private static RestClient.RequestHeadersSpec<?> callBackend(HttpServletRequest request) {
        return RestClient.create().get().uri("http://127.0.0.1:" + request.getLocalPort() + "/backend");
    }

    @GetMapping("/calls-backend")
    List<?> callsBackend(HttpServletRequest request) {
        return callBackend(request).retrieve().body(List.class);
    }

    /** Lets out the very exception that MVC takes for the caller's. */
    @GetMapping("/reads-backend")
    Object readsBackend(HttpServletRequest request) {
        @SuppressWarnings("unchecked")
        HttpMessageConverter<Object> json = (HttpMessageConverter<Object>)
                context.getBean(RequestMappingHandlerAdapter.class).getMessageConverters().stream()
                        .filter(it -> it.canRead(Model.Item.class, MediaType.APPLICATION_JSON))
                        .findFirst()
                        .orElseThrow();
        return callBackend(request).exchange((sent, reply) -> json.read(Model.Item.class, reply));
    }

    abstract static class Crud<T> {
        @PostMapping("/generic")
        void create(@Valid @RequestBody Model.Page<T> page) {}
    }

    @RestController
    static class Items extends Crud<Model.Item> {}
}
