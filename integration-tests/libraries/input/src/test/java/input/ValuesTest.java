package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Server;
import support.Wire;

/** Parameters, path variables, headers, cookies, parts and form objects. */
class ValuesTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Server server = App.SERVER;

    private static String line(Map<String, Object> error) {
        return Listed.line(error, "in", "field", "code", "message").replace("  ", " ");
    }

    private Answer send(String method, String path, String type, String body) {
        return server.send(
                method, path, body, "Content-Type", type, "Accept", "application/json", "Accept-Language", "en");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /search?per_page=s3cret                   | query per_page typeMismatch must be an integer
            /search?per_page=99999999999              | query per_page typeMismatch must be an integer from -2147483648 to 2147483647
            /search?per_page=101                      | query per_page Max must be less than or equal to 100
            /search?id=1,s3cret                       | query id[1] typeMismatch must be an integer
            /search?id=1&id=0                         | query id[1] Min must be greater than or equal to 1
            /search?sizes=1&sizes=s3cret              | query sizes[1] typeMismatch must be an integer
            /search?price=s3cret                      | query price typeMismatch must be a number
            /search?day=2024-02-30                    | query day typeMismatch must be a date, such as 2001-12-31
            /search?tag=s3cret                        | query tag typeMismatch must be a date in the form dd.MM.yyyy
            /search?colour=red                        | query colour typeMismatch must be one of: DARK_RED, DARK_GREEN
            /search?mood=s3cret                       | query mood typeMismatch must be one of: glad, sad
            /search?bare=s3cret                       | query bare typeMismatch must be true or false
            /needs                                    | query per_page required is required
            /needs?per_page=                          | query per_page typeMismatch must be an integer
            /orders/s3cret                            | path order_id typeMismatch must be a UUID
            /cars/s3cret;door_count=2                 | path car Size size must be between 0 and 3
            /cars/a                                   | path door_count required is required
            /cars/a;door_count=s3cret                 | path door_count typeMismatch must be an integer
            /cars/a;door_count=6                      | path door_count Max must be less than or equal to 5
            /header                                   | header X-Tenant required is required
            /cookie                                   | cookie visit_count required is required
            /conditions?mode=fast                     | query api_key required is required
            /conditions?api_key=s3cret&mode=s3cret    | query mode typeMismatch must be one of: fast
            /conditions?api_key=a&mode=fast&debug     | query debug unknown is not expected here
            /span?fromDay=2&toDay=1                   | query Ascending must not end before it starts
            /filter                                   | query page required is required
            /filter?page=s3cret                       | query page typeMismatch must be an integer
            /filter/s3cret                            | path page typeMismatch must be an integer
            /filter?page=1&sort_by=s3cret             | query sort_by Size size must be between 0 and 4
            /filter?page=1&ids=s3cret                 | query ids[0] typeMismatch must be a UUID
            /filter?page=1&price_range.at_least=0     | query price_range.at_least Min must be greater than or equal to 1
            /filter?page=1&price_range.at_least=x     | query price_range.at_least typeMismatch must be an integer
            /filter?page=1&price_range.until=s3cret   | query price_range.until typeMismatch must be a date in the form dd.MM.yyyy
            /filter?page=1&ranges%5B0%5D.at_least=0   | query ranges[0].at_least Min must be greater than or equal to 1
            /filter-and-more?page=1&more=1&sort_by=s3cret | query sort_by Size size must be between 0 and 4
            /basket?lines%5B0%5D.quantity=s3cret      | query lines[0].quantity typeMismatch must be an integer
            /basket?lines%5B0%5D.quantity=0           | query lines[0].quantity Min must be greater than or equal to 1
            /basket?counts%5Ba.b%5D=s3cret            | query counts[a.b] typeMismatch must be an integer
            /rows/s3cret                              | path id typeMismatch is not a valid value
            /row?id=s3cret                            | query id typeMismatch is not a valid value
            /row?id=                                  | query id required is required
            /stay?from=2&to=1                         | query AssertTrue must be true
            /proxied/search?per_page=101              | query per_page Max must be less than or equal to 100
            /proxied/days?from=2&to=1                 | null Ascending must not end before it starts
            """)
    void aValueInTheAddress(String path, String expected) {
        Map<String, Object> error = Listed.only(server.json(path, "Accept-Language", "en"));
        assertThat(line(error)).isEqualTo(expected);
        assertThat(error).doesNotContainKey("pointer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /header                    | X-Tenant | s3cret             | header X-Tenant typeMismatch must be an integer
            /header                    | X-Tenant | 0                  | header X-Tenant Min must be greater than or equal to 1
            /cookie                    | Cookie   | visit_count=s3cret | cookie visit_count typeMismatch must be an integer
            /cookie                    | Cookie   | visit_count=0      | cookie visit_count Min must be greater than or equal to 1
            /filter                    | page     | s3cret             | header page typeMismatch must be an integer
            /proxied/search?per_page=1 | X-Zone   | 0                  | header X-Zone Min must be greater than or equal to 1
            """)
    void aValueInAHeader(String path, String name, String value, String expected) {
        assertThat(line(Listed.only(server.json(path, name, value, "Accept-Language", "en"))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST | /needs                 | per_page=s3cret       | form per_page typeMismatch must be an integer
            POST | /needs                 | a=b                   | form per_page required is required
            POST | /needs?per_page=s3cret | a=b                   | query per_page typeMismatch must be an integer
            POST | /filter                | page=1&sort_by=s3cret | form sort_by Size size must be between 0 and 4
            PUT  | /needs                 | per_page=%zz          | form malformed is not well-formed
            """)
    void aValueInAForm(String method, String path, String body, String expected) {
        assertThat(line(Listed.only(send(method, path, FORM, body)))).isEqualTo(expected);
    }

    @Test
    void aConstraintOnSeveralParametersHasNoField() {
        // MVC reports it only beside another violation.
        assertThat(Listed.of(server.json("/days?from=0&to=-1", "Accept-Language", "en"), 400).stream()
                        .map(ValuesTest::line))
                .containsExactly(
                        "null Ascending must not end before it starts",
                        "query from Min must be greater than or equal to 1");
    }

    private Answer upload(String item, String file) {
        String part =
                "--b\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"f\"\r\nContent-Type: application/json\r\n\r\n%s\r\n";
        String body = part.formatted("the_item", item) + (file == null ? "" : part.formatted("the_file", file));
        return send("POST", "/parts", "multipart/form-data; boundary=b", body + "--b--\r\n");
    }

    @Test
    void aPartIsNamedBeforeThePlaceInIt() {
        Map<String, Object> unread = Listed.only(upload("{\"unit_price\": \"s3cret\"}", "a"));
        assertThat(line(unread)).isEqualTo("form the_item.unit_price typeMismatch must be a number");
        Map<String, Object> invalid = Listed.only(upload("{\"unit_price\": 0}", "a"));
        assertThat(line(invalid)).isEqualTo("form the_item.unit_price Positive must be greater than 0");
        assertThat(List.of(unread, invalid)).allMatch(error -> "#/unit_price".equals(error.get("pointer")));
        assertThat(line(Listed.only(upload("{]", "a"))))
                .isEqualTo("form the_item malformed is not well-formed at line 1, column 2");
        assertThat(line(Listed.only(upload("{}", null)))).isEqualTo("form the_file required is required");
    }

    @Test
    void anUploadMayBeTooLargeBrokenOrNoUpload() {
        assertThat(line(Listed.of(upload("{}", "x".repeat(5000)), 413).get(0)))
                .isEqualTo("form malformed is too large");
        assertThat(line(Listed.only(send(
                        "POST",
                        "/parts",
                        "multipart/form-data; boundary=b",
                        "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx"))))
                .isEqualTo("form malformed is not well-formed");
        assertThat(line(Listed.only(send("POST", "/parts", "application/json", "{}"))))
                .isEqualTo("header Content-Type typeMismatch must be one of: multipart/form-data");
    }

    @Test
    void anUnsupportedContentTypeListsTheSupportedOnes() {
        assertThat(line(Listed.of(send("POST", "/json-only", "text/plain", "a"), 415)
                        .get(0)))
                .isEqualTo("header Content-Type typeMismatch must be one of: application/json");
    }

    @Test
    void aConstraintOnAGetterPointsAtTheObjectAroundIt() {
        for (Server each : App.SERVERS) {
            Answer answer = each.send(
                    "POST",
                    "/stays",
                    "[{\"from\": 2, \"to\": 1}]",
                    "Content-Type",
                    "application/json",
                    "Accept",
                    "application/json");
            assertThat(Listed.line(Listed.only(answer), "field", "pointer", "code"))
                    .isEqualTo("[0] #/0 AssertTrue");
        }
    }

    @ParameterizedTest
    @CsvSource({"'', application/octet-stream, required", "Content-Type: text/csv, text/csv, typeMismatch"})
    void aPartOfAnUnsupportedTypeIsNamed(String header, String refused, String code) {
        String body = "--b\r\nContent-Disposition: form-data; name=\"the_item\"\r\n"
                + (header.isEmpty() ? "" : header + "\r\n") + "\r\n{}\r\n--b--\r\n";
        Answer answer = send("POST", "/parts", "multipart/form-data; boundary=b", body);
        assertThat(answer.problem(415)).containsEntry("detail", "Content-Type '" + refused + "' is not supported.");
        Map<String, Object> error = Listed.of(answer, 415).get(0);
        assertThat(error.toString()).doesNotContain(refused);
        assertThat(line(error))
                .startsWith("form the_item " + code + " the content type must be one of: application/json");
        assertThat(error.get("allowed").toString()).contains("application/json").doesNotContain("*");
    }

    @ParameterizedTest
    @CsvSource({
        "/stay?from=-1&to=1, 400, 422",
        "/basket?lines%5Bx%5D.quantity=1, 400, 422",
        "/basket?lines%5B999%5D.quantity=1, 400, 422",
        "/primitive, 500, 500"
    })
    void aRuleForTheBindersExceptionsStillMatchesThem(String path, int unmapped, int mapped) {
        assertThat(server.json(path).status()).isEqualTo(unmapped);
        assertThat(server.json("/mapped" + path).status()).isEqualTo(mapped);
    }

    @Test
    void aBadPercentEscapeIsPlaced() throws IOException {
        // Tomcat 10 drops such a parameter, which is then missing.
        assertThat(Wire.get(server, "/needs?per_page=%zz", "Accept: text/plain").body())
                .endsWith(
                        Server.COMBINATION.endsWith("boot3")
                                ? "\nper_page: is required"
                                : "\nper_page: is not well-formed");
    }
}
