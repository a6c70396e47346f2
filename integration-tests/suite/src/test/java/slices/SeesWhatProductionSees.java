package slices;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.MediaType;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;

@TestPropertySource(
        properties = {
            "spring.config.name=none",
            "robustness.shields.yaml.catch-all=false",
            "robustness.shields.yaml.rescue[0].exception=ArithmeticException",
            "robustness.shields.yaml.rescue[0].status=422"
        })
abstract class SeesWhatProductionSees {

    @Autowired
    private MockMvc mvc;

    @ParameterizedTest
    @CsvSource({"/fail/yaml, 422", "/fail/java, 410", "/fail/bug, 500", "/nothing, 404"})
    void shieldsAnswer(String path, int status) throws Exception {
        mvc.perform(get(path).accept(MediaType.APPLICATION_JSON))
                .andExpect(status().is(status))
                .andExpect(jsonPath("$.instance").value(path))
                .andExpect(jsonPath("$.id").exists());
    }
}
