package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import support.Answer;

/** The same errors in each format, and in the caller's language. */
class FormatsTest {
    private static final String TWO = "{\"ref\": \"s3cret\", \"line_items\": [{\"unit_price\": 0}]}";

    private static Answer post(String json, String accept) {
        return App.SERVER.send(
                "POST", "/order", json, "Content-Type", "application/json", "Accept", accept, "Accept-Language", "en");
    }

    private static Object inFrench(String json) {
        return Listed.only(App.SERVER.post("/order", json, "Accept-Language", "fr"))
                .get("message");
    }

    @Test
    void curlGetsALineForEachError() {
        Answer answer = post(TWO, "*/*");
        assertThat(answer.status() + " " + answer.type()).isEqualTo("400 text/plain");
        assertThat(answer.body().lines().skip(1))
                .containsExactly(
                        "line_items[0].unit_price: must be greater than 0", "ref: size must be between 0 and 3");
        assertThat(post("{]", "*/*").body()).isEqualTo("Bad Request\nbody: is not well-formed at line 1, column 2");
    }

    @Test
    void aKeyStaysTextInEachFormat() {
        String json = "{\"<b>\\n\\u001b\": 1}";
        assertThat(post(json, "*/*").body()).isEqualTo("Bad Request\n<b>\ufffd\ufffd: is not expected here");
        assertThat(post(json, "text/html").body()).contains("<li><b>&lt;b&gt;\n&#65533;</b> is not expected here</li>");
    }

    @Test
    void xmlHasTheSameMembers() throws Exception {
        Answer answer = post("{\"by_name\": {\"<a>\\u0001\": {\"main_colour\": \"s3cret\"}}}", "application/xml");
        assertThat(answer.status() + " " + answer.type()).isEqualTo("400 application/problem+xml");
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(answer.response().body()));
        XPath path = XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate("/problem/errors/*/field", xml)).isEqualTo("by_name[<a>\ufffd].main_colour");
        assertThat(path.evaluate("/problem/errors/*/pointer", xml)).isEqualTo("#/by_name/%3Ca%3E%01/main_colour");
        assertThat(path.evaluate("/problem/errors/*/allowed/*[2]", xml)).isEqualTo("green");
    }

    @Test
    void thePageNamesTheBodyWhereNoFieldIsAtFault() {
        assertThat(post("", "text/html").body()).contains("<li><b>body</b> is required</li>");
    }

    @Test
    void messagesAreTranslated() {
        assertThat(inFrench("{\"gift_item\": {\"unit_price\": []}}")).isEqualTo("doit être un nombre");
        assertThat(inFrench("{\"some\": {\"day\": \"s3cret\"}}"))
                .isEqualTo("doit être une date, par exemple 2001-12-31");
    }

    @Test
    void aBrokenTranslationLeavesTheEnglish() {
        assertThat(inFrench("{\"some\": {\"grade\": \"s3cret\"}}")).isEqualTo("must be one of: f, s");
    }

    @Test
    void springsCodesStillTranslateUnderJavasNames() {
        assertThat(inFrench("{\"gift_item\": {\"unit_price\": 0}}")).isEqualTo("doit coûter quelque chose");
        assertThat(Listed.only(App.SERVER.json("/filter?page=x", "Accept-Language", "fr"))
                        .get("message")
                        .toString())
                .endsWith("pas une page");
        assertThat(Listed.only(App.SERVER.json("/basket?counts%5Ba%5D=x", "Accept-Language", "fr")))
                .containsEntry("message", "doit être un entier");
    }
}
