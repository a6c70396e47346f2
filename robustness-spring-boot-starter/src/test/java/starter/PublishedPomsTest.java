package starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Gradle takes the highest version that any POM asks for, and Boot configures whatever stack it finds. */
class PublishedPomsTest {

    private static final String STARTER = "robustness-spring-boot-starter";
    private static final String AUTOCONFIGURE = "robustness-spring-boot-autoconfigure";

    @ParameterizedTest
    @ValueSource(strings = {STARTER, AUTOCONFIGURE})
    void aPomHasNoParentBomProfileOrRepository(String module) throws Exception {
        Element pom = read(module);
        assertThat(text(pom, "groupId") + ":" + text(pom, "artifactId")).isEqualTo("io.github.robustness:" + module);
        assertThat(children(pom))
                .map(Element::getTagName)
                .isSubsetOf("modelVersion", "groupId", "artifactId", "version", "description", "dependencies");
    }

    @Test
    void theStarterAsksForOurJarAndForTheSlf4jOfTheOldestBoot() throws Exception {
        Element pom = read(STARTER);
        assertThat(dependencies(pom))
                .containsExactly(
                        "io.github.robustness:" + AUTOCONFIGURE + ":" + text(pom, "version"),
                        "org.slf4j:slf4j-api:2.0.17");
    }

    @Test
    void ourJarAsksForNothingNotEvenOptionally() throws Exception {
        assertThat(dependencies(read(AUTOCONFIGURE))).isEmpty();
    }

    @Test
    void thatIsThePomWhichMavenInstalls() {
        assertThat(Path.of(System.getProperty("installed-pom"))).hasSameTextualContentAs(published(STARTER));
    }

    private static Path published(String module) {
        return Path.of("..", module, "target", "published-pom.xml");
    }

    private static Element read(String module) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(published(module).toFile())
                .getDocumentElement();
    }

    private static List<String> dependencies(Element pom) {
        return children(pom).stream()
                .filter(it -> it.getTagName().equals("dependencies"))
                .flatMap(it -> children(it).stream())
                .map(it -> text(it, "groupId") + ":" + text(it, "artifactId") + ":" + text(it, "version"))
                .toList();
    }

    private static String text(Element parent, String name) {
        return parent.getElementsByTagName(name).item(0).getTextContent();
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }
}
