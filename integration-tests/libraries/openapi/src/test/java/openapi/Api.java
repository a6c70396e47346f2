package openapi;

import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Api {

    public enum Size {
        SMALL,
        LARGE
    }

    public record Item(@Positive int quantity, Size size) {}

    /** It has the name that the starter would like for its own schema. */
    public record Problem(String riddle) {}

    /** Fails as the query says, which is no input that the document shows. */
    @GetMapping({
        "/plain",
        "/checked/none",
        "/text",
        "/html",
        "/auto",
        "/boot",
        "/presets",
        "/presets/excluded",
        "/statuses",
        "/bodies",
        "/java",
        "/java/computed",
        "/java/defaults",
        "/files/own",
        "/prefixed",
        "/text/renamed"
    })
    String fail(HttpServletRequest request) {
        throw Failures.named(request.getQueryString());
    }

    @RequestMapping(
            path = "/methods",
            method = {RequestMethod.GET, RequestMethod.POST, RequestMethod.HEAD})
    String methods(HttpServletRequest request) {
        return fail(request);
    }

    @GetMapping({"/files/{name}", "/tree/{*name}"})
    String file(@PathVariable String name, HttpServletRequest request) {
        return fail(request);
    }

    @GetMapping("/checked/declared")
    String declared() throws IOException {
        throw new FileNotFoundException();
    }

    @PostMapping({"/items", "/checked/items", "/boot/items", "/auto/items"})
    Item add(@Valid @RequestBody Item item) {
        return item;
    }

    @GetMapping({"/guarded/outside", "/guarded/inside"})
    String refuse() {
        throw new AccessDeniedException("No");
    }

    @GetMapping("/unsent")
    int unsent(@RequestParam int count) {
        return count;
    }

    @GetMapping("/documented")
    @ApiResponse(responseCode = "200", description = "A riddle")
    @ApiResponse(responseCode = "410", description = "Solved already")
    Problem riddle() {
        return new Problem("What has keys and no locks?");
    }
}
