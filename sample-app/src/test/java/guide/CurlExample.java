package guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/** A curl command of the guide, and the response that the guide shows for it. */
record CurlExample(String command, String shown) {

    static final String ID = "\\b[0-9a-f]{16}\\b";

    private static final Pattern ARGUMENT = Pattern.compile("-H '([^:]+): ([^']*)'|-d '([^']*)'|localhost:8080(\\S+)");
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Compares the status, the headers that are shown, and the JSON body. Returns the failure's id. */
    String check(int port) throws Exception {
        HttpResponse<String> response = CLIENT.send(request(port), HttpResponse.BodyHandlers.ofString());
        String id = response.headers().firstValue("X-Error-Id").orElse("none");
        String[] headAndBody = shown.replaceAll(ID, id).split("\n\n", 2);
        List<String> head = headAndBody[0].lines().toList();
        assertThat(JsonMapper.shared().readTree(response.body()))
                .as(command)
                .isEqualTo(JsonMapper.shared().readTree(headAndBody[1]));
        assertThat("HTTP/1.1 " + response.statusCode()).as(command).isEqualTo(head.get(0));
        for (String line : head.subList(1, head.size())) {
            String[] header = line.split(": ", 2);
            assertThat(response.headers().allValues(header[0])).as(command).containsExactly(header[1]);
        }
        return id;
    }

    private HttpRequest request(int port) {
        HttpRequest.Builder request = HttpRequest.newBuilder().header("Accept", "*/*");
        for (Matcher argument = ARGUMENT.matcher(command); argument.find(); ) {
            if (argument.group(1) != null) {
                request.setHeader(argument.group(1), argument.group(2));
            } else if (argument.group(3) != null) {
                request.POST(HttpRequest.BodyPublishers.ofString(argument.group(3)));
            } else {
                request.uri(URI.create("http://127.0.0.1:" + port + argument.group(4)));
            }
        }
        return request.build();
    }
}
