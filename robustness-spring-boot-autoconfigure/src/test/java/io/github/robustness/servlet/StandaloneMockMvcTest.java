package io.github.robustness.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import io.github.robustness.Format;
import io.github.robustness.Outcome;
import io.github.robustness.Shield;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class StandaloneMockMvcTest {

    private final List<Outcome.Ending> endings = new CopyOnWriteArrayList<>();
    private final MockMvc mvc = MockMvcBuilders.standaloneSetup(new Orders())
            .addFilters(
                    new ShieldFilter(
                            Shield.builder("outer").format(Format.PROBLEM).build()),
                    new ShieldFilter(Shield.builder("inner")
                            .catchAll(false)
                            .format(Format.PROBLEM)
                            .rescue(NoSuchElementException.class, 404)
                            .ensure(outcome -> endings.add(outcome.ending()))
                            .build()))
            .build();

    @Test
    void unnamedFiltersNest() throws Exception {
        mvc.perform(get("/missing"))
                .andExpect(status().isNotFound())
                .andExpect(jsonPath("$.instance").value("/missing"));
        mvc.perform(get("/number?n=x"))
                .andExpect(status().isBadRequest())
                .andExpect(jsonPath("$.title").value("Bad Request"));
        assertThat(endings).containsExactly(Outcome.Ending.RESCUED, Outcome.Ending.COMPLETED);
    }

    @Test
    void anAsyncFailureIsRescuedAndEnsuredOnce() throws Exception {
        MvcResult started = mvc.perform(get("/later")).andReturn();
        assertThat(endings).isEmpty();
        mvc.perform(asyncDispatch(started)).andExpect(status().isNotFound());
        assertThat(endings).containsExactly(Outcome.Ending.RESCUED);
    }

    @RestController
    static class Orders {
        @GetMapping("/missing")
        String missing() {
            throw new NoSuchElementException();
        }

        @GetMapping("/number")
        int number(@RequestParam int n) {
            return n;
        }

        @GetMapping("/later")
        CompletableFuture<String> later() {
            return CompletableFuture.failedFuture(new NoSuchElementException());
        }
    }
}
