package adoption;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;

@EnableWebSecurity
@Import(OwnAttributes.class)
@TestPropertySource(properties = {"robustness.shields.default.format=boot", Line.ERROR + ".include-message=always"})
abstract class BootFormatInASlice {

    @Autowired
    private MockMvc mvc;

    @Test
    void aBugHasTheApplicationsMembers() throws Exception {
        mvc.perform(get("/a/bug?why=Expected"))
                .andExpect(status().is(500))
                .andExpect(jsonPath("$.timestamp").exists())
                .andExpect(jsonPath("$.message").value("Expected"))
                .andExpect(jsonPath("$.path").value("/a/bug"))
                .andExpect(jsonPath("$.shop").value("500/IllegalStateException"));
    }

    @Test
    void aReplyThatMvcNeverReachedHasItsCorsHeaders() throws Exception {
        mvc.perform(get("/cors/ok").header("Origin", Shop.FRIEND).header("X-Throw", "bug"))
                .andExpect(status().is(500))
                .andExpect(header().string("Access-Control-Allow-Origin", Shop.FRIEND));
    }
}
