package io.github.robustness.internal.feature.developer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {

    private final Secrets secrets = new Secrets(List.of("7", "sent-by-the-client"));

    @ParameterizedTest
    @ValueSource(
            strings = {"password", "user[passwd]", "X-Auth", "apiKey", "apikey", "_csrf", "code", "cardPin", "sig"})
    void theseNamesSuggestACredential(String name) {
        assertThat(Secrets.isCredential(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"author", "keyword", "shipping", "Accept-Encoding", "design"})
    void theseDoNot(String name) {
        assertThat(Secrets.isCredential(name)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Got xsent-by-the-clientx            | Got x#x
            Pin 7 of 77                         | Pin # of 77
            At db://billing:hunter2@host        | At db://billing:#@host
            jdbc:h2:shop;user=ann;password=x1   | jdbc:h2:shop;user=ann;password=#
            Bad {"name": "Ann", "token": "abc"} | Bad {"name": "Ann", "token": "#"}
            Sent Bearer eyJhbGciOi.J9           | Sent Bearer #
            Basic authentication, code: 500     | Basic authentication, code: 500
            """)
    void inAMessage(String message, String shown) {
        assertThat(secrets.maskInText(message)).isEqualTo(shown.replace("#", Secrets.MASK));
    }

    @Test
    void inSourceOnlyALiteralIsMasked() {
        assertThat(secrets.maskInSource("String password = \"hunter2\", token=next(7);"))
                .isEqualTo("String password = \"" + Secrets.MASK + "\", token=next(7);");
    }
}
