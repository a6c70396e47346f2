package migration.codes;

import java.util.List;
import migration.Migration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodesTest {

    private static Migration users;

    @BeforeAll
    static void start() {
        users = Migration.start(
                Users.class,
                Before.class,
                List.of(),
                "--spring.config.import=classpath:migration/codes.yml",
                "--springdoc.api-docs.enabled=true");
    }

    @AfterAll
    static void stop() {
        users.close();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a business failure       | GET /users/7                |                     | 40401 | User 7 does not exist
            the same in German       | GET /users/7                | Accept-Language: de | 40401 | Benutzer 7 existiert nicht
            a constraint             | POST /users {"name": ""}    |                     | 40000 | Please enter a name
            malformed JSON           | POST /users {"name":        |                     | 40000 | The request is not valid
            a value of a wrong type  | GET /users/seven            |                     | 40000 | The request is not valid
            a bug                    | POST /users {"name": "Bob"} |                     | 50000 | The system is busy, please try again later
            a bug in German          | POST /users {"name": "Bob"} | Accept-Language: de | 50000 | Das System ist beschäftigt
            an unknown path          | GET /nowhere                |                     | 40400 | There is no such resource
            a wrong method           | DELETE /users               |                     | 40500 | That method is not supported
            a refusal by a filter    | GET /users/1                | X-Tenant: 13        | 40301 | Tenant 13 is suspended
            a bug in a filter        | GET /users/1                | X-Tenant: acme      | 50000 | The system is busy, please try again later
            no credentials           | GET /admin/users/1          |                     | 40100 | Please sign in
            no credentials in German | GET /admin/users/1          | Accept-Language: de | 40100 | Bitte melden Sie sich an
            a wrong password         | GET /admin/users/1          | User: ann:wrong     | 40100 | Please sign in
            a missing role           | GET /admin/users/1          | User: ann:secret    | 40300 | You may not do that
            """)
    void clientsSeeNoChange(String what, String request, String header, int code, String message) {
        users.assertSame(
                request, header, 200, "{\"code\": %d, \"msg\": \"%s\", \"data\": null}".formatted(code, message));
    }
}
