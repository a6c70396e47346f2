package parity;

import java.util.Set;
import java.util.function.Predicate;
import support.Server;

/** Every way in which the starter is meant to differ from Boot alone, with its reason. */
@SuppressWarnings("ImmutableEnumChecker") // The predicates keep no state.
enum Difference {
    /** A failure that would have reached the container gets the shield's reply. Its status stays. */
    THE_REPLY_REPLACES_BOOTS_ERROR_PAGE(Case::endsInBootsErrorPage, "x-error-id", ofAReply()),

    /**
     * A view fails after a download was closed into a filter's buffer, where closing sends nothing. The filter's {@code
     * finally} sends that buffer as a 200 despite the exception. A shield inside the filter gets the exception first.
     */
    A_BODY_LOG_NO_LONGER_SENDS_A_FAILED_REQUEST_AS_A_SUCCESS(
            it -> it.neighbour() == Neighbour.BODY_LOG_OUTSIDE
                    && it.isOneOf("/download/returns-a-missing-view")
                    && it.observed().status() == 200,
            "status",
            ofAReply()),

    /**
     * Boot alone dispatches to {@code /error}, which Security refuses when a token authenticates only the first
     * dispatch. The reply needs no dispatch, so the client gets the failure's own status and not a 403.
     */
    SECURITY_NO_LONGER_HIDES_THE_STATUS(
            it -> it.neighbour() == Neighbour.TOKEN
                    && it.isOneOf(
                            "/nowhere",
                            "/page/json?rows=many",
                            "/page/text",
                            "/page/echo",
                            "/page/declared?code=410",
                            "/page/bug",
                            "/download/second-thoughts")
                    && it.endsInBootsErrorPage(),
            "status"),

    /** Tomcat appends Boot's error body to a committed response before it breaks it off. A shield appends nothing. */
    NOTHING_IS_APPENDED_TO_A_BROKEN_RESPONSE(
            it -> it.isOneOf("/page/bug-after-commit")
                    && it.observed().aspects().get("body").contains("timestamp"),
            "body"),

    /** A failure that the application's advice answers gets an id. Its status and body stay. */
    AN_ADVICES_ANSWER_HAS_AN_ID(Case::isAnsweredByTheAdvice, "x-error-id"),

    /** Undertow ends a response properly after a failure, so that it looks like a success. A shield breaks it off. */
    UNDERTOW_NO_LONGER_FINISHES_A_BROKEN_RESPONSE(
            it -> onUndertow()
                    && (it.isOneOf("/page/bug-after-commit")
                            || (it.neighbour() == Neighbour.TOKEN
                                    && it.isOneOf(
                                            "/async/events?end=error", "/async/events-until-timeout?completes=false"))),
            "whole"),

    /** Undertow drops every header when it gets an exception. A reply keeps Security's. */
    UNDERTOW_NO_LONGER_DROPS_SECURITYS_HEADERS(
            it -> onUndertow()
                    && it.endsInBootsErrorPage()
                    && !it.observed().aspects().containsKey("x-frame-options"),
            "x-frame-options",
            "x-content-type-options",
            "x-xss-protection"),

    /** The view asks for a writer while the close is held. Undertow names a charset before it refuses. */
    UNDERTOW_LABELS_A_DOWNLOAD_THAT_A_VIEW_FOLLOWS(
            it -> onUndertow()
                    && it.isOneOf("/download/returns-a-missing-view")
                    && !Neighbour.BUFFERING.contains(it.neighbour()),
            "content-type");

    private final Predicate<Case> cases;
    private final String aspect;
    private final Set<String> consequences;

    /**
     * @param aspect what must differ in each of the cases
     * @param consequences what may differ with it
     */
    Difference(Predicate<Case> cases, String aspect, String... consequences) {
        this.cases = cases;
        this.aspect = aspect;
        this.consequences = Set.of(consequences);
    }

    /** Returns the aspects in which a shield's reply may differ from the response that it replaces. */
    private static String[] ofAReply() {
        return new String[] {
            "x-error-id",
            "body",
            "notes",
            "content-type",
            "content-length",
            "content-language",
            "content-disposition",
            "content-encoding",
            "transfer-encoding",
            "connection",
            "cache-control",
            "pragma",
            "expires",
            "vary"
        };
    }

    private static boolean onUndertow() {
        return Server.COMBINATION.endsWith("undertow");
    }

    boolean appliesTo(Case it) {
        return cases.test(it);
    }

    String aspect() {
        return aspect;
    }

    boolean explains(String differing) {
        return differing.equals(aspect) || consequences.contains(differing);
    }

    /** A request, and what it showed under Boot alone. */
    record Case(Call call, Neighbour neighbour, Observed observed) {
        boolean isOneOf(String... paths) {
            return Set.of(paths).contains(call.line().split(" ", -1)[1]);
        }

        boolean isAnsweredByTheAdvice() {
            return call.line().matches("GET /page/(refused|ignored|moved).*") && !observed.failedInContainer();
        }

        /** A {@code sendError(304)} reaches the container too, but it is no failure. */
        boolean endsInBootsErrorPage() {
            return observed.failedInContainer()
                    && observed.status() >= 400
                    && !isOneOf("/servlet/not-modified", "/page/declared?code=304");
        }
    }
}
