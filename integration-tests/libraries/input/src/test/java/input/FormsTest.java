package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Server;

/** Input for which Spring's data binder throws. It is a 400 only where the caller is certainly at fault. */
class FormsTest {

    private static Answer get(String path) {
        return App.SERVER.json("/forms" + path.replace("[", "%5B").replace("]", "%5D"), "Accept-Language", "en");
    }

    private static String onlyError(Answer answer) {
        assertThat(Listed.of(answer, 400)).hasSize(1);
        return Listed.line(Listed.of(answer, 400).get(0), "in", "field", "code", "message")
                .replace("  ", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /bean?lines[x].quantity=s3cret     | lines[x] typeMismatch the index must be an integer
            /bean?lines['x'].quantity=1        | lines[x] typeMismatch the index must be an integer
            /bean?lines[].quantity=1           | lines[] typeMismatch the index must be an integer
            /bean?lines[-1].quantity=1         | lines[-1] typeMismatch the index is not a valid value
            /bean?lines[999].quantity=1        | lines[999] typeMismatch the index is too large
            /bean?notes[0]=a&notes[x]=s3cret   | notes[x] typeMismatch the index must be an integer
            /bean?notes[0]=a&notes[-1]=a       | notes[-1] typeMismatch the index is not a valid value
            /bean?notes[999]=a                 | notes[999] typeMismatch the index is too large
            /bean?notes[99999999999]=a         | notes[99999999999] typeMismatch the index is too large
            /bean?sizes[x]=1                   | sizes[x] typeMismatch the index must be an integer
            /bean?sizes[999]=1                 | sizes[999] typeMismatch the index is too large
            /bean?tags[0]=a                    | tags[0] unknown is not expected here
            /bean?title[0]=a                   | title[0] unknown is not expected here
            /bean?lines[0].quantity[0]=1       | lines[0].quantity[0] unknown is not expected here
            /bean?byNumber[x].quantity=1       | byNumber[x] typeMismatch the key is not a valid value
            /strict?colour=s3cret              | colour unknown is not expected here
            /record?line[x].quantity=1         | line[x] typeMismatch the index must be an integer
            /record?line[999].quantity=1       | line[999] typeMismatch the index is too large
            /record?parts[a=1                  | parts malformed the key is not well-formed
            """)
    void aBadIndexOrKeyIsNamed(String path, String expected) {
        assertThat(onlyError(get(path))).isEqualTo("query " + expected);
    }

    @Test
    void aBadIndexInAPostedFormIsInTheForm() {
        Answer answer = App.SERVER.send(
                "POST",
                "/forms/bean",
                "notes%5Bx%5D=a",
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Accept",
                "application/json");
        assertThat(Listed.only(answer)).containsEntry("in", "form").containsEntry("field", "notes[x]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /guest?age=1                                              | full_name required is required
            /guest?full_name=s3cret&age=-1                            | typeMismatch is not a valid value
            /guest?full_name=a&month=13                               | typeMismatch is not a valid value
            /guest?full_name=a&bug=violation                          | typeMismatch is not a valid value
            /booking?main_guest.age=1                                 | main_guest.full_name required is required
            /booking?main_guest.full_name=a&main_guest.age=-1         | main_guest typeMismatch is not a valid value
            /booking?others[0].full_name=a&others[1].age=1            | others[1].full_name required is required
            /booking?others[0].full_name=a&others[1].full_name=b&others[1].age=-1 | typeMismatch is not a valid value
            """)
    void aConstructorMayRefuseItsArguments(String path, String expected) {
        assertThat(onlyError(get(path))).isEqualTo("query " + expected);
    }

    /** Spring 6 reports the violation. Spring 7.1 loses it, and then only the map can be named. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /shelf   | {"by_name": {"a[b": {"quantity": 0}}}              | by_name[a[b].quantity Min          | by_name typeMismatch
            /shelf   | {"by_name": {"a]b": {"quantity": 0}}}              | by_name[a]b].quantity Min          | by_name typeMismatch
            /shelf   | {"counts": {"a[b": 0}}                             | counts[a[b] Min                    | counts typeMismatch
            /shelf   | {"inner": [{"by_name": {"a]b": {"quantity": 0}}}]} | inner[0].by_name[a]b].quantity Min | inner[0].by_name typeMismatch
            /shelves | [{"counts": {"a[b": 0}}]                           | [0].counts[a[b] Min                | typeMismatch
            /cart    | {"by_name": {"a[b": {"quantity": 0}}}              | by_name[a[b].quantity Min          | by_name typeMismatch
            /cart    | {"by_name": {"a]b": {"quantity": 0}}}              | by_name[a]b].quantity Min          | by_name typeMismatch
            """)
    void aViolationUnderAKeyWithABracketIs400(String path, String json, String onBoot3, String onBoot4) {
        for (Server server : App.SERVERS) {
            Map<String, Object> error = Listed.only(server.post("/forms" + path, json));
            assertThat(Listed.line(error, "field", "code"))
                    .isEqualTo(Server.COMBINATION.endsWith("boot3") ? onBoot3 : onBoot4);
            assertThat(error).containsEntry("in", "body");
        }
    }

    @Test
    void soItIsInAForm() {
        assertThat(onlyError(get("/record?parts[a[b].quantity=0"))).startsWith("query parts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /guest?full_name=a&bug=state             | 500
            /guest?full_name=a&bug=null              | 500
            /guest?full_name=a&bug=declared          | 409
            /booking?others[0].full_name=a&others[0].bug=index | 500
            /unbuildable                             | 500
            /bean?broken[0].quantity=1               | 500
            /by-hand?call=index&lines[0].quantity=1  | 500
            /by-hand?call=constructor                | 500
            /by-hand?call=x&notes[0]=a               | 500
            /by-hand?call=9&notes[0]=a               | 500
            /primitive                               | 500
            """)
    void whatMayBeABugKeepsItsStatus(String path, int status) {
        assertThat(get(path).problem(status)).doesNotContainKey("errors");
    }
}
