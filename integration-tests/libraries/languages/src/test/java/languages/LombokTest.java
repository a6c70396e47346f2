package languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input errors for the classes that Lombok completes. */
class LombokTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"full_name": "a", "town": "b"}                                      | 200
            {"town": "b"}                                                        | full_name required is required
            {"full_name": "a"}                                                   | town required is required
            {"full_name": null, "town": "b"}                                     | full_name required is required
            {"full_name": "a", "town": "b", "next_door": {"town": "b"}}          | next_door.full_name required is required
            {"full_name": "a", "town": "b", "other_homes": [{"full_name": "a"}]} | other_homes[0].town required is required
            {"full_name": "a", "town": "b", "room_count": "x"}                   | room_count typeMismatch must be an integer
            """)
    void aBuilderNamesWhatItLacks(String json, String expected) {
        assertThat(App.post("/lombok/built", json)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"child": {"family_name": "a"}}                          | child.given_name required is required
            {"child": {"given_name": "a"}}                           | child.family_name required is required
            {"checked": {}}                                          | checked.full_name required is required
            {"bean": {"full_name": null}}                            | bean.full_name required is required
            {"bean": {"town": null}}                                 | bean.town required is required
            {"bean": {"room_count": null}}                           | bean.room_count required is required
            {"account": {}}                                          | account.owner_name required is required
            {"account": {"home_address": {"street_name": null}}}     | account.home_address.street_name required is required
            {"jdk_account": {}}                                      | jdk_account.owner_name required is required
            {"jdk_account": {"home_address": {"street_name": null}}} | jdk_account.home_address.street_name required is required
            """)
    void aNonNullMemberIsRequired(String json, String expected) {
        assertThat(App.post("/lombok", json)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"bean": {"open": false}}                                   | bean.open AssertTrue must be true
            {"bean": {"stock_level": -1}}                               | bean.stock_level Min must be greater than or equal to 0
            {"built": {"full_name": "a", "town": "b", "room_count": 0}} | built.room_count Min must be greater than or equal to 1
            """)
    void aConstraintGoesByTheCallersName(String json, String expected) {
        assertThat(App.post("/lombok", json)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /lombok/search?text=a   | 200
            /lombok/search?page=1   | text required is required
            /lombok/bean?roomCount= | roomCount required is required
            """)
    void formObjects(String path, String expected) {
        assertThat(App.get(path)).isEqualTo(expected);
    }
}
