package openapi;

import jakarta.validation.constraints.Positive;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A proxy checks its parameters, and throws what a service's proxy would. */
@RestController
@Validated
class ProxiedApi {

    @GetMapping("/checked/proxied")
    public int count(@RequestParam @Positive int count) {
        return count;
    }
}
