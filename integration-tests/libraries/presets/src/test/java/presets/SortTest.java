package presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

class SortTest {

    private final Server server = App.server();

    /** A built-in method, a derived query, a JPQL {@code @Query} and a native one. */
    static List<String> queries() {
        return List.of("all", "derived", "jpql", "sql");
    }

    private void assertInvalid(String path, String parameter) {
        Answer answer = server.json("/with-presets/sort/" + path);
        assertThat(answer.status()).as(path).isEqualTo(400);
        assertThat(answer.problem(400))
                .containsOnlyKeys("type", "title", "status", "detail", "instance", "id", "code", "errors")
                .containsEntry("code", "INVALID_SORT")
                .containsEntry("detail", "The results cannot be sorted in that way.")
                .containsEntry(
                        "errors",
                        List.of(Map.of(
                                "field",
                                parameter,
                                "code",
                                "invalid",
                                "message",
                                "must name a property that can be sorted by")));
        assertThat(answer.body()).doesNotContain("shoe");
    }

    @ParameterizedTest
    @MethodSource("queries")
    void aGoodSortGetsThrough(String query) {
        assertThat(server.json("/with-presets/sort/" + query + "?sort=email,desc")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @MethodSource("queries")
    void aNameThatIsNoPropertyIsTheCallersMistake(String query) {
        for (String sort : List.of(
                "shoe_size",
                "shoeSize",
                "ShoeSize",
                "emailShoe",
                "email.shoe",
                "id,shoe,desc",
                "shoe,asc,ignorecase",
                "id&sort=shoe")) {
            assertInvalid(query + "?sort=" + sort, "sort");
        }
        App.assertBug("/off/sort/" + query + "?sort=shoe_size");
    }

    @ParameterizedTest
    @MethodSource("queries")
    void textThatIsNoNameIsTheCallersMistake(String query) {
        for (String sort : List.of(
                "shoe size", "shoe;size", "shoe'size", "count(shoe)", "shoe..size", ".shoe", "shoe.", "1", "_")) {
            assertInvalid(query + "?sort=" + Server.encode(sort), "sort");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "derived", "jpql"})
    void anEndlessPathIsTheCallersMistake(String query) {
        assertInvalid(query + "?sort=" + "a.".repeat(1100) + "a", "sort");
    }

    @ParameterizedTest
    @MethodSource("queries")
    void aQualifiedParameterIsNamed(String query) {
        assertInvalid(query + "/qualified?sort=id&members_sort=shoe_size", "members_sort");
    }

    @ParameterizedTest
    @MethodSource("queries")
    void theApplicationsOwnSortStaysABug(String query) {
        for (String property : List.of("shoe_size", "mail", "email.host", "emailHost", "shoe%20size", "1")) {
            for (String request : List.of("", "?sort=email,desc", "?sort=id&other=" + property)) {
                App.assertBug("/with-presets/sort/" + query + "/own/" + property + request);
            }
        }
    }

    @Test
    void aColumnThatTheQueryItselfNeedsStaysABug() {
        App.assertBug("/with-presets/sort/broken-sql?sort=email");
        App.assertBug("/with-presets/sort/broken-sql?sort=nickname");
    }

    @Test
    void theMessageIsTranslated() {
        assertThat(server.json("/with-presets/sort/all?sort=shoe", "Accept-Language", "fr")
                        .body())
                .contains("ne désigne aucune propriété");
    }
}
