package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletContext;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;

class CombinationTest {

    @Test
    void theSuiteRunsOnTheBootLineAndContainerThatItsModuleNames() {
        String container = Servers.shared()
                .context()
                .getBean(ServletContext.class)
                .getServerInfo()
                .toLowerCase(Locale.ROOT);
        String running = "boot" + SpringBootVersion.getVersion().charAt(0)
                + (container.contains("jetty") ? "-jetty" : "-tomcat");
        assertThat(running).isEqualTo(System.getProperty("combination"));
    }
}
