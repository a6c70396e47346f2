package migration.fields;

import java.util.List;
import migration.Migration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {

    private static Migration accounts;

    @BeforeAll
    static void start() {
        accounts = Migration.start(
                Accounts.class, Before.class, List.of(), "--spring.config.import=classpath:migration/fields.yml");
    }

    @AfterAll
    static void stop() {
        accounts.close();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a business failure    | POST /accounts {"email": "ann@example.com"}     |                  | 409 | {"email": ["has already been taken"]}
            one with quotes       | GET /profiles/bob                               |                  | 404 | {"profile": ["\\"bob\\" was not found"]}
            a constraint          | POST /accounts {"email": ""}                    |                  | 422 | {"email": ["must not be blank"]}
            two constraints       | POST /accounts {"email": "@", "password": "pw"} |                  | 422 | {"email": ["must be a well-formed email address"], "password": ["size must be between 8 and 72"]}
            malformed JSON        | POST /accounts {"email":                        |                  | 400 | {"request": ["Bad Request"]}
            a bug                 | POST /accounts {"email": "bob@example.com"}     |                  | 500 | {"request": ["Internal Server Error"]}
            an unknown path       | GET /nowhere                                    |                  | 404 | {"request": ["Not Found"]}
            a wrong method        | GET /accounts                                   |                  | 405 | {"request": ["Method Not Allowed"]}
            a refusal by a filter | GET /profiles/ann                               | X-Version: 1     | 410 | {"version": ["is no longer supported"]}
            a bug in a filter     | GET /profiles/ann                               | X-Version: 2.1   | 500 | {"request": ["Internal Server Error"]}
            no credentials        | GET /admin/profiles/ann                         |                  | 401 | {"request": ["Unauthorized"]}
            a wrong password      | GET /admin/profiles/ann                         | User: ann:wrong  | 401 | {"request": ["Unauthorized"]}
            a missing role        | GET /admin/profiles/ann                         | User: ann:secret | 403 | {"request": ["Forbidden"]}
            """)
    void clientsSeeNoChange(String what, String request, String header, int status, String errors) {
        accounts.assertSame(request, header, status, "{\"errors\": " + errors + "}");
    }
}
