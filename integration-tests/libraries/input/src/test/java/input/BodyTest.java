package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Server;

/** A body that the mapper refuses, or that breaks a constraint, with each Jackson. */
class BodyTest {

    private static void check(String path, String json, String expected) {
        for (Server server : App.SERVERS) {
            Map<String, Object> error = Listed.only(server.post(path, json, "Accept-Language", "en"));
            assertThat(Listed.line(error, "field", "pointer", "code", "message"))
                    .as("%s, server %d", json, App.SERVERS.indexOf(server))
                    .isEqualTo(expected);
            assertThat(error).containsEntry("in", "body");
        }
    }

    @Test
    void anErrorHasItsMembersInOrder() {
        String items = "{\"line_items\": [{}, {}, {\"unit_price\": \"cheap\"}]}";
        assertThat(App.SERVER.post("/order", items).body()).contains("""
                "errors":[{"field":"line_items[2].unit_price","pointer":"#/line_items/2/unit_price","in":"body",\
                "code":"typeMismatch","message":"must be a number"}]""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"ref": {}}                                  | ref #/ref typeMismatch must be a string
            {"total_count": "s3cret"}                    | total_count #/total_count typeMismatch must be an integer
            {"qty": "s3cret"}                            | qty #/qty typeMismatch must be an integer
            {"total_count": [1]}                         | total_count #/total_count typeMismatch must be an integer
            {"total_count": 99999999999}                 | total_count #/total_count typeMismatch must be an integer from -2147483648 to 2147483647
            {"total_count": "99999999999"}               | total_count #/total_count typeMismatch must be an integer from -2147483648 to 2147483647
            {"line_items": {"unit_price": 1}}            | line_items #/line_items typeMismatch must be an array
            {"line_items": "s3cret"}                     | line_items #/line_items typeMismatch must be an array
            {"line_items": [{}, "s3cret"]}               | line_items[1] #/line_items/1 typeMismatch must be an object
            {"line_items": [[{}]]}                       | line_items[0] #/line_items/0 typeMismatch must be an object
            {"spare_items": [{}, {"unit_price": true}]}  | spare_items[1].unit_price #/spare_items/1/unit_price typeMismatch must be a number
            {"spare_items": "s3cret"}                    | spare_items #/spare_items typeMismatch must be an array
            {"plain_numbers": "s3cret"}                  | plain_numbers #/plain_numbers typeMismatch must be an array
            {"plain_words": "s3cret"}                    | plain_words #/plain_words typeMismatch must be an array
            {"one_or_more": {"unit_price": "s3cret"}}    | one_or_more.unit_price #/one_or_more/unit_price typeMismatch must be a number
            {"lucky_numbers": [7, 7, 7, "s3cret"]}       | lucky_numbers[3] #/lucky_numbers/3 typeMismatch must be an integer
            {"plain_numbers": [1, "s3cret"]}             | plain_numbers[1] #/plain_numbers/1 typeMismatch must be an integer
            {"plain_numbers": [1, null]}                 | plain_numbers[1] #/plain_numbers/1 typeMismatch must be an integer
            {"plain_words": ["a", []]}                   | plain_words[1] #/plain_words/1 typeMismatch must be a string
            {"number_grid": [[1], [2, {}]]}              | number_grid[1][1] #/number_grid/1/1 typeMismatch must be an integer
            {"by_name": []}                              | by_name #/by_name typeMismatch must be an object
            {"by_name": {"a.b]/~": {"unit_price": []}}}  | by_name[a.b]/~].unit_price #/by_name/a.b%5D~1~0/unit_price typeMismatch must be a number
            {"by_name": {"": 1}}                         | by_name[] #/by_name/ typeMismatch must be an object
            {"by_number": {"1": "a", "two": "b"}}        | by_number[two] #/by_number/two typeMismatch the key must be an integer
            {"by_colour": {"blue": 1}}                   | by_colour[blue] #/by_colour/blue typeMismatch the key must be one of: red, green
            {"gift_item": {"unit_price": "s3cret"}}      | gift_item.unit_price #/gift_item/unit_price typeMismatch must be a number
            {"first_page": {"page_content": [1]}}        | first_page.page_content[0] #/first_page/page_content/0 typeMismatch must be an object
            {"next_order": {"next_order": {"ref": []}}}  | next_order.next_order.ref #/next_order/next_order/ref typeMismatch must be a string
            {"a/b~c é%": "s3cret"}                       | a/b~c é% #/a~1b~0c%20%C3%A9%25 typeMismatch must be an integer
            {"bean": {"stock_level": null}}              | bean.stock_level #/bean/stock_level typeMismatch must be an integer
            {"bean": {"home_house_number": "s3cret"}}    | bean.home_house_number #/bean/home_house_number typeMismatch must be an integer
            {"bean": {"home_north_latitude_deg": []}}    | bean.home_north_latitude_deg #/bean/home_north_latitude_deg typeMismatch must be an integer
            {"colour": "s3cret"}                         | colour #/colour unknown is not expected here
            {"line_items": [{"price": 1}], "ref": "a"}   | line_items[0].price #/line_items/0/price unknown is not expected here
            []                                           | # typeMismatch must be an object
            """)
    void aWrongValueIsFoundAtAnyDepth(String json, String expected) {
        check("/order", json, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text       | []                    | must be a string
            flag       | "s3cret"              | must be true or false
            letter     | "s3cret"              | must be a single character
            tiny       | 300                   | must be an integer from -128 to 127
            small      | 40000                 | must be an integer from -32768 to 32767
            big        | 9223372036854775808   | must be an integer from -9223372036854775808 to 9223372036854775807
            real       | "s3cret"              | must be a number
            id         | "s3cret"              | must be a UUID
            id         | 7                     | must be a UUID
            bytes      | "s3cret!"             | must be a string in Base64
            day        | "2024-02-30"          | must be a date, such as 2001-12-31
            day        | [2024, 2, 30]         | must be a date, such as 2001-12-31
            day        | true                  | must be a date, such as 2001-12-31
            french_day | "2024-02-01"          | must be a date in the form dd/MM/yyyy
            time       | "25:00"               | must be a time, such as 23:45:00
            local      | "s3cret"              | must be a date and time, such as 2001-12-31T23:45:00
            instant    | "2024-02-01T10:00:00" | must be a date and time, such as 2001-12-31T23:45:00Z
            duration   | "s3cret"              | must be a duration, such as PT1H30M
            grade      | "s3cret"              | must be one of: f, s
            grade      | {}                    | must be one of: f, s
            speed      | "s3cret"              | must be one of: slow, fast
            level      | 15                    | must be one of: 10, 20
            mood       | "s3cret"              | must be one of: glad, sad
            mail       | []                    | must be a string
            """)
    void eachKindOfValueSaysWhatItTakes(String name, String value, String message) {
        check(
                "/order",
                "{\"some\": {\"" + name + "\": " + value + "}}",
                "some." + name + " #/some/" + name + " typeMismatch " + message);
    }

    private static Object allowed(Server server, String json) {
        return Listed.only(server.post("/order", json)).get("allowed");
    }

    @Test
    void allowedHasTheValuesAsTheyAreWritten() {
        for (Server server : App.SERVERS) {
            assertThat(allowed(server, "{\"gift_item\": {\"main_colour\": \"s3cret\"}}"))
                    .isEqualTo(List.of("red", "green"));
            assertThat(allowed(server, "{\"some\": {\"level\": 15}}")).isEqualTo(List.of(10, 20));
            assertThat(allowed(server, "{\"kinds\": {\"payments\": [{}]}}")).isEqualTo(List.of("card", "cash"));
            assertThat(allowed(server, "{\"kinds\": {\"secret\": {}}}")).isNull();
            assertThat((List<?>) allowed(server, "{\"some\": {\"script\": \"s3cret\"}}"))
                    .hasSize(50);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"payments": [{"method": "s3cret"}]}                  | kinds.payments[0].method #/kinds/payments/0/method typeMismatch must be one of: card, cash
            {"payments": [{"coins": 1}]}                          | kinds.payments[0].method #/kinds/payments/0/method required must be one of: card, cash
            {"payments": [7]}                                     | kinds.payments[0] #/kinds/payments/0 typeMismatch must be an object
            {"payments": [{"method": "cash", "coins": []}]}       | kinds.payments[0].coins #/kinds/payments/0/coins typeMismatch must be an integer
            {"payments": [{"coins": "s3cret", "method": "cash"}]} | kinds.payments[0].coins #/kinds/payments/0/coins typeMismatch must be an integer
            {"payments": [{"method": "cash", "coins": 0}]}        | kinds.payments[0].coins #/kinds/payments/0/coins Min must be greater than or equal to 1
            {"payments": [{"method": "card", "last_digits": 0}]}  | kinds.payments[0].last_digits #/kinds/payments/0/last_digits Min must be greater than or equal to 1
            {"unique_payments": [{"method": "cash", "coins": 0}]} | kinds.unique_payments[].coins #/kinds/unique_payments Min must be greater than or equal to 1
            {"pet": {"dog": {}}}                                  | kinds.pet #/kinds/pet typeMismatch must be one of: cat
            {"pet": {"cat": {"lives_left": "s3cret"}}}            | kinds.pet.cat.lives_left #/kinds/pet/cat/lives_left typeMismatch must be an integer
            {"pet": {"cat": {"lives_left": 0}}}                   | kinds.pet.cat.lives_left #/kinds/pet/cat/lives_left Min must be greater than or equal to 1
            {"pet": {"cat": 7}}                                   | kinds.pet.cat #/kinds/pet/cat typeMismatch must be an object
            {"move": ["s3cret", {}]}                              | kinds.move[0] #/kinds/move/0 typeMismatch must be one of: jump
            {"move": {}}                                          | kinds.move #/kinds/move typeMismatch must be an array
            {"move": ["jump", {"how_far": "s3cret"}]}             | kinds.move[1].how_far #/kinds/move/1/how_far typeMismatch must be an integer
            {"move": ["jump", {"how_far": 0}]}                    | kinds.move[1].how_far #/kinds/move/1/how_far Min must be greater than or equal to 1
            {"note": {}, "note_kind": "s3cret"}                   | kinds.note_kind #/kinds/note_kind typeMismatch must be one of: memo
            {"note": {}}                                          | kinds.note_kind #/kinds/note_kind required must be one of: memo
            {"note": {"word_count": []}, "note_kind": "memo"}     | kinds.note.word_count #/kinds/note/word_count typeMismatch must be an integer
            {"note": 7, "note_kind": "memo"}                      | kinds.note #/kinds/note typeMismatch must be an object
            {"secret": {"class": "s3cret"}}                       | kinds.secret.class #/kinds/secret/class typeMismatch is not a valid value
            """)
    void subtypesAreFollowedHoweverTheyAreNamed(String json, String expected) {
        check("/order", "{\"kinds\": " + json + "}", expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"needy": {"nick_name": "s3cret"}}                 | made.needy.full_name #/made/needy/full_name required is required
            {"primitive": {"head_count": null}}                | made.primitive.head_count #/made/primitive/head_count typeMismatch must be an integer
            {"primitive": {}}                                  | made.primitive.head_count #/made/primitive/head_count required is required
            {"no_null": {}}                                    | made.no_null.full_name #/made/no_null/full_name required is required
            {"checked": {}}                                    | made.checked.first_name #/made/checked/first_name required is required
            {"checked": {"first_name": "a"}}                   | made.checked.last_name #/made/checked/last_name required is required
            {"checked": {"first_name": "a", "last_name": "b"}} | made.checked.home_town #/made/checked/home_town required is required
            {"checked": {"first_name": "a", "last_name": "b", "home_town": "c", "age_in_years": -1}} | made.checked #/made/checked typeMismatch is not a valid value
            {"built": {"size": "s3cret"}}                      | made.built.size #/made/built/size typeMismatch must be an integer
            {"pair": {}}                                       | made.pair #/made/pair typeMismatch is not a valid value
            {"built": 7}                                       | made.built #/made/built typeMismatch must be an object
            {"money": "s3cret"}                                | made.money #/made/money typeMismatch is not a valid value
            """)
    void creatorsSayWhatTheyLack(String json, String expected) {
        check("/order", "{\"made\": " + json + "}", expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"ref": "s3cret"}                                     | ref #/ref Size size must be between 0 and 3
            {"line_items": [{}, {"unit_price": 0}]}               | line_items[1].unit_price #/line_items/1/unit_price Positive must be greater than 0
            {"spare_items": [{"unit_price": 0}]}                  | spare_items[0].unit_price #/spare_items/0/unit_price Positive must be greater than 0
            {"unique_items": [{"unit_price": 0}]}                 | unique_items[].unit_price #/unique_items Positive must be greater than 0
            {"number_grid": [[1], [1, 0]]}                        | number_grid[1][1] #/number_grid/1/1 Min must be greater than or equal to 1
            {"by_name": {"a.b/c": {"unit_price": 0}}}             | by_name[a.b/c].unit_price #/by_name/a.b~1c/unit_price Positive must be greater than 0
            {"by_colour": {"red": 0}}                             | by_colour[red] #/by_colour/red Min must be greater than or equal to 1
            {"gift_item": {"unit_price": 0}}                      | gift_item.unit_price #/gift_item/unit_price Positive must be greater than 0
            {"first_page": {"page_content": [{"unit_price": 0}]}} | first_page.page_content[0].unit_price #/first_page/page_content/0/unit_price Positive must be greater than 0
            {"a/b~c é%": 0}                                       | a/b~c é% #/a~1b~0c%20%C3%A9%25 Min must be greater than or equal to 1
            {"some": {"mail": "s3cret"}}                          | some.mail #/some/mail Email must be a well-formed email address
            {"bean": {"stock_level": -1}}                         | bean.stock_level #/bean/stock_level Min must be greater than or equal to 0
            {"bean": {"open": false}}                             | bean.open #/bean/open AssertTrue must be true
            {"bean": {"home_house_number": 0}}                    | bean.home_house_number #/bean/home_house_number Min must be greater than or equal to 1
            {"bean": {"home_north_latitude_deg": 91}}             | bean.home_north_latitude_deg #/bean/home_north_latitude_deg Max must be less than or equal to 90
            {"made": {"span": {"from_day": 2, "to_day": 1}}}      | made.span #/made/span Ascending must not end before it starts
            {"made": {"kebab": {"skewer-count": 0}}}              | made.kebab.skewer-count #/made/kebab/skewer-count Min must be greater than or equal to 1
            {"made": {"built": {"size": 0}}}                      | made.built.size #/made/built/size Min must be greater than or equal to 1
            {"made": {"foreign": {"ours": 0}}}                    | made.foreign.ours #/made/foreign/ours Min must be greater than or equal to 1
            """)
    void aConstraintIsReportedUnderTheCallersNames(String json, String expected) {
        check("/order", json, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /list         | [{}, {"unit_price": "s3cret"}]        | [1].unit_price #/1/unit_price typeMismatch must be a number
            /list         | [{}, {"unit_price": 0}]               | [1].unit_price #/1/unit_price Positive must be greater than 0
            /list         | []                                    | # Size size must be between 1 and 2147483647
            /list         | {}                                    | # typeMismatch must be an array
            /proxied/list | [{}, {"unit_price": 0}]               | [1].unit_price #/1/unit_price Positive must be greater than 0
            /map          | {"a": {"unit_price": 0}}              | [a].unit_price #/a/unit_price Positive must be greater than 0
            /grid         | [[1], [1, 0]]                         | [1][1] #/1/1 Min must be greater than or equal to 1
            /optional     | {"unit_price": 0}                     | unit_price #/unit_price Positive must be greater than 0
            /entity       | [{"main_colour": "s3cret"}]           | [0].main_colour #/0/main_colour typeMismatch must be one of: red, green
            /generic      | {"page_content": [{"unit_price": 0}]} | page_content[0].unit_price #/page_content/0/unit_price Positive must be greater than 0
            /span         | {"from_day": 2, "to_day": 1}          | # Ascending must not end before it starts
            /item         | ''                                    | # required is required
            /item         | ' '                                   | # required is required
            /item         | null                                  | # required is required
            """)
    void theBodyMayBeDeclaredInAnyWay(String path, String json, String expected) {
        check(path, json, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {¶"ref": "a",¶"gift_item": {"unit_price": 1¶  "main_colour": "red"}} | 4 | 3  | # malformed is not well-formed
            {"ref": 'a'}                                                         | 1 | 9  | # malformed is not well-formed
            {¶"line_items": [{                                                   | 2 | 17 | # malformed ends too early
            {}¶ {}                                                               | 2 | 2  | # malformed goes on after its end
            {"gift_item": {"unit_price": 1,¶"unit_price": 2}}                    | 2 | 13 | gift_item.unit_price #/gift_item/unit_price malformed is given twice
            """)
    void malformedJsonHasItsLineAndColumn(String json, int line, int column, String expected) {
        String body = json.replace('¶', '\n');
        check("/order", body, expected + " at line " + line + ", column " + column);
        assertThat(Listed.only(App.SERVER.post("/order", body)))
                .containsEntry("line", line)
                .containsEntry("column", column);
    }

    @Test
    void anXmlBodyHasNoPointer() {
        Answer answer = App.SERVER.send(
                "POST",
                "/order",
                "<a><ref>s3cret</ref></a>",
                "Content-Type",
                "application/xml",
                "Accept",
                "application/json");
        assertThat(Listed.only(answer))
                .containsEntry("field", "ref")
                .containsEntry("in", "body")
                .doesNotContainKey("pointer");
    }
}
