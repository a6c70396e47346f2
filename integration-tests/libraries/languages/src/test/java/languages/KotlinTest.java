package languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input errors for the classes in {@code KotlinController.kt}. */
class KotlinTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"full_name": "a", "age_in_years": 1}                      | 200
            {"age_in_years": 1}                                        | person.full_name required is required
            {"full_name": null, "age_in_years": 1}                     | person.full_name required is required
            {"full_name": "a", "age_in_years": 1, "town": null}        | person.town required is required
            {"full_name": "a", "age_in_years": "x"}                    | person.age_in_years typeMismatch must be an integer
            {"full_name": "a", "age_in_years": 1, "nick_name": "long"} | person.nick_name Size size must be between 0 and 3
            {"full_name": "a", "age_in_years": 1, "is_active": false}  | person.is_active AssertTrue must be true
            {"full_name": "a", "age_in_years": 1, "eye_colour": "x"}   | person.eye_colour typeMismatch must be one of: RED, GREEN
            """)
    void aDataClassNamesWhatItLacks(String json, String expected) {
        assertThat(App.post("/kotlin", "{\"person\": " + json + "}")).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"display_name": null} | settings.display_name required is required
            {"tag_names": null}    | settings.tag_names required is required
            {"time_zone": null}    | settings.time_zone required is required
            {"lang": null}         | settings.lang required is required
            {"broken_value": "a"}  | settings.broken_value typeMismatch is not a valid value
            """)
    void aNullForANonNullVarIsAMissingValue(String json, String expected) {
        assertThat(App.post("/kotlin", "{\"settings\": " + json + "}")).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"one_byte": 255, "four_bytes": 4294967295} | 200
            {"one_byte": 300}                           | unsigned.one_byte typeMismatch must be an integer from 0 to 255
            {"one_byte": -1}                            | unsigned.one_byte typeMismatch must be an integer from 0 to 255
            {"one_byte": 99999999999}                   | unsigned.one_byte typeMismatch must be an integer from 0 to 255
            {"two_bytes": 70000}                        | unsigned.two_bytes typeMismatch must be an integer from 0 to 65535
            {"four_bytes": -1}                          | unsigned.four_bytes typeMismatch must be an integer from 0 to 4294967295
            {"four_bytes": 99999999999999999999}        | unsigned.four_bytes typeMismatch must be an integer from 0 to 4294967295
            {"eight_bytes": -1}                         | unsigned.eight_bytes typeMismatch must be an integer from 0 to 18446744073709551615
            {"maybe_byte": 300}                         | unsigned.maybe_byte typeMismatch must be an integer from 0 to 255
            {"many_bytes": [1, 300]}                    | unsigned.many_bytes[1] typeMismatch must be an integer from 0 to 255
            {"by_byte": {"300": "a"}}                   | unsigned.by_byte typeMismatch the key must be an integer from 0 to 255
            {"one_byte": "x"}                           | unsigned.one_byte typeMismatch must be an integer
            {"maybe_byte": []}                          | unsigned.maybe_byte typeMismatch must be an integer
            {"signed_byte": 300}                        | unsigned.signed_byte typeMismatch must be an integer from -128 to 127
            {"by_byte": {"99999": "a"}}                 | unsigned.by_byte[99999] typeMismatch the key must be an integer from 0 to 255
            {"later_byte": 300}                         | unsigned.later_byte typeMismatch must be an integer from -128 to 127
            {"age": 300}                                | unsigned.age typeMismatch must be an integer from -128 to 127
            """)
    void anUnsignedTypeHasItsOwnRange(String json, String expected) {
        assertThat(App.post("/kotlin", "{\"unsigned\": " + json + "}")).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                 | 200
            {"item_count": 0}                  | line.item_count Min must be greater than or equal to 1
            {"box_count": 0}                   | line.box_count Min must be greater than or equal to 1
            {"item_sku": "a"}                  | line.item_sku Size size must be between 2 and 2147483647
            {"spares": 0}                      | line.spares Min must be greater than or equal to 1
            {"shelf_number": 0}                | line.shelf_number Min must be greater than or equal to 1
            {"main_owner": {"share_count": 0}} | line.main_owner.share_count Min must be greater than or equal to 1
            {"item_count": 101}                | line Min must be greater than or equal to 0
            {"item_count": "x"}                | line.item_count typeMismatch must be an integer
            {"item_sku": "too long"}           | line.item_sku typeMismatch is not a valid value
            """)
    void aPropertyWithAMangledGetterGoesByItsName(String json, String expected) {
        assertThat(App.post("/kotlin", "{\"line\": " + json + "}")).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /kotlin/search?text=a&sort_by=b        | 200
            /kotlin/search?sort_by=b               | text required is required
            /kotlin/search?text=a                  | sort_by required is required
            /kotlin/search?text=a&sort_by=b&page=x | page typeMismatch must be an integer
            /kotlin/search?text=a&sort_by=b&page=0 | typeMismatch is not a valid value
            /kotlin/trip?from.town=a               | from.street required is required
            /kotlin/basket                         | count Min must be greater than or equal to 1; crates Min must be greater than or equal to 1
            /kotlin/parameters                     | text required is required
            /kotlin/parameters?text=a&count=x      | count typeMismatch must be an integer
            /kotlin/unsigned?count=x               | count typeMismatch must be an integer
            /kotlin/bare?text=a                     | 500
            /kotlin/bare?page=1                     | 500
            """)
    void parametersAndFormObjects(String path, String expected) {
        assertThat(App.get(path)).isEqualTo(expected);
    }
}
