package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All that the developer is shown of a failure, in any format.
 *
 * @param chain the exception and its causes
 * @param shields those that it reached, innermost first; the last one answered
 * @param rule YAML that would map it
 */
record Diagnosis(List<Thrown> chain, RequestFacts request, List<String> shields, String rule) {

    private static final int FRAME_LIMIT = 256;
    private static final int CHAIN_LIMIT = 16;

    static Diagnosis of(ShieldReply reply, Project project) {
        CaughtFailure failure = reply.failure();
        RequestFacts request = RequestFacts.of(failure);
        List<Throwable> links = new ArrayList<>(failure.chain());
        if (links.size() > CHAIN_LIMIT) {
            links.subList(CHAIN_LIMIT - 1, links.size() - 1).clear();
        }
        List<Thrown> chain = new ArrayList<>();
        StackTraceElement[] outer = {};
        for (Throwable link : links) {
            StackTraceElement[] frames = Causes.framesOf(link);
            int shown = Math.min(frames.length - inCommon(frames, outer), FRAME_LIMIT);
            String message = Causes.messageOf(link);
            chain.add(new Thrown(
                    link instanceof SentError sent
                            ? "sendError(" + sent.status() + ")"
                            : link.getClass().getName(),
                    // Masked before it is cut, or the cut could leave half a secret.
                    message == null
                            ? ""
                            : Text.cut(
                                    request.secrets().inText(Text.cut(message, 8 * Text.BODY_LIMIT)), Text.BODY_LIMIT),
                    Stream.of(frames).limit(shown).map(project::frame).toList(),
                    frames.length - shown));
            outer = frames;
        }
        List<String> shields =
                failure.crossed().isEmpty() ? List.of(reply.shield().name()) : failure.crossed();
        return new Diagnosis(chain, request, shields, ruleFor(reply));
    }

    /** The top frame is always shown. */
    private static int inCommon(StackTraceElement[] frames, StackTraceElement[] outer) {
        int common = 0;
        while (common < Math.min(frames.length - 1, outer.length)
                && frames[frames.length - 1 - common].equals(outer[outer.length - 1 - common])) {
            common++;
        }
        return common;
    }

    private static String ruleFor(ShieldReply reply) {
        Throwable exception = reply.failure().exception();
        Class<?> type =
                exception.getClass().isAnonymousClass() ? exception.getClass().getSuperclass() : exception.getClass();
        String match = reply.failure().declared() != null
                ? "when-status: " + reply.failure().ownStatus()
                : "exception: " + type.getName() + "\n          status: 422";
        return """
                robustness:
                  shields:
                    %s:
                      rescue:
                        - %s
                          detail: Say what the caller can do.
                """.formatted(reply.shield().name(), match);
    }

    /** The {@code debug} member of a problem. */
    Map<String, Object> members() {
        Map<String, Object> members = chain.get(0).members(request.secrets());
        members.put(
                "causes",
                chain.stream().skip(1).map(it -> it.members(request.secrets())).toList());
        Map<String, Object> asked = new LinkedHashMap<>();
        asked.put("method", request.method());
        asked.put("path", request.path());
        asked.put("parameters", request.parameters());
        asked.put("headers", request.headers());
        asked.put("cookies", request.cookies());
        members.put("request", asked);
        members.put("shields", shields);
        members.put("rule", rule);
        return members;
    }

    /** As {@code printStackTrace} would write it. */
    String trace() {
        StringBuilder out = new StringBuilder();
        for (Thrown thrown : chain) {
            out.append(out.isEmpty() ? "" : "Caused by: ").append(thrown.type());
            out.append(thrown.message().isEmpty() ? "" : ": " + thrown.message())
                    .append('\n');
            thrown.frames().forEach(frame -> out.append("\tat ").append(frame).append('\n'));
            out.append(thrown.omitted() == 0 ? "" : "\t... " + thrown.omitted() + " more\n");
        }
        // A terminal would obey the control characters of a message.
        return out.toString().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }

    /**
     * One exception of the chain.
     *
     * @param omitted how many frames it shares with the exception around it, or has beyond the limit
     */
    record Thrown(String type, String message, List<Project.Frame> frames, int omitted) {

        private Map<String, Object> members(Secrets secrets) {
            Map<String, Object> members = new LinkedHashMap<>();
            members.put("exception", type);
            members.put("message", message);
            for (Project.Frame frame : frames) {
                Sources.Excerpt source = frame.source();
                if (source != null) {
                    Map<String, Object> excerpt = new LinkedHashMap<>();
                    excerpt.put("at", frame.toString());
                    excerpt.put("firstLine", source.first());
                    excerpt.put("lines", source.shown(secrets));
                    members.put("source", excerpt);
                    break;
                }
            }
            members.put("frames", frames.stream().map(Object::toString).toList());
            return members;
        }
    }
}
