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
 * Everything that the developer page shows about a failure, with secrets masked and in no particular format.
 *
 * @param chain the exception and its causes
 * @param shields the names of the shields that the failure reached, innermost first; the last one answered
 * @param rule the YAML of a rule that would answer this failure
 */
record Diagnosis(List<ExceptionDetails> chain, RequestDetails request, List<String> shields, String rule) {

    private static final int FRAME_LIMIT = 256;
    private static final int CHAIN_LIMIT = 16;

    static Diagnosis of(ShieldReply reply, Project project) {
        CaughtFailure failure = reply.failure();
        RequestDetails request = RequestDetails.of(failure);
        List<ExceptionDetails> chain = new ArrayList<>();
        StackTraceElement[] outerFrames = {};
        for (Throwable exception : shorten(failure.chain())) {
            StackTraceElement[] frames = Causes.framesOf(exception);
            int shown = Math.min(frames.length - countSharedFrames(frames, outerFrames), FRAME_LIMIT);
            chain.add(new ExceptionDetails(
                    typeOf(exception),
                    maskedMessageOf(exception, request.secrets()),
                    Stream.of(frames).limit(shown).map(project::frame).toList(),
                    frames.length - shown));
            outerFrames = frames;
        }
        List<String> shields =
                failure.shieldsReached().isEmpty() ? List.of(reply.shield().name()) : failure.shieldsReached();
        return new Diagnosis(chain, request, shields, ruleFor(reply));
    }

    /** Of a chain that is too long, keeps the outermost exceptions and the root cause. */
    private static List<Throwable> shorten(List<Throwable> chain) {
        List<Throwable> kept = new ArrayList<>(chain);
        if (kept.size() > CHAIN_LIMIT) {
            kept.subList(CHAIN_LIMIT - 1, kept.size() - 1).clear();
        }
        return kept;
    }

    private static String typeOf(Throwable exception) {
        return exception instanceof SentError sent
                ? "sendError(" + sent.status() + ")"
                : exception.getClass().getName();
    }

    private static String maskedMessageOf(Throwable exception, Secrets secrets) {
        String message = Causes.messageOf(exception);
        if (message == null) {
            return "";
        }
        // Masking comes before the final cut, which could otherwise leave half of a secret that no longer matches.
        String masked = secrets.maskInText(Text.cut(message, 8 * Text.BODY_LIMIT));
        return Text.cut(masked, Text.BODY_LIMIT);
    }

    /** Counts the bottom frames that a cause shares with its wrapper. The top frame never counts, so it is shown. */
    private static int countSharedFrames(StackTraceElement[] frames, StackTraceElement[] outer) {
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
                ? "when-status: " + reply.failure().declaredStatusOr500()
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
    Map<String, Object> toJsonMembers() {
        Map<String, Object> members = chain.get(0).toJsonMembers(request.secrets());
        members.put(
                "causes",
                chain.stream()
                        .skip(1)
                        .map(it -> it.toJsonMembers(request.secrets()))
                        .toList());
        Map<String, Object> requestMembers = new LinkedHashMap<>();
        requestMembers.put("method", request.method());
        requestMembers.put("path", request.path());
        requestMembers.put("parameters", request.parameters());
        requestMembers.put("headers", request.headers());
        requestMembers.put("cookies", request.cookies());
        members.put("request", requestMembers);
        members.put("shields", shields);
        members.put("rule", rule);
        return members;
    }

    /** The chain in the layout of {@code printStackTrace}. */
    String toStackTrace() {
        StringBuilder out = new StringBuilder();
        for (ExceptionDetails thrown : chain) {
            out.append(out.isEmpty() ? "" : "Caused by: ").append(thrown.type());
            out.append(thrown.message().isEmpty() ? "" : ": " + thrown.message())
                    .append('\n');
            thrown.frames().forEach(frame -> out.append("\tat ").append(frame).append('\n'));
            out.append(thrown.omitted() == 0 ? "" : "\t... " + thrown.omitted() + " more\n");
        }
        // Control characters in a message are replaced, because a terminal would act on them.
        return out.toString().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }

    /**
     * One exception of the chain.
     *
     * @param omitted how many frames it shares with the exception around it, or has beyond the limit
     */
    record ExceptionDetails(String type, String message, List<Project.Frame> frames, int omitted) {

        private Map<String, Object> toJsonMembers(Secrets secrets) {
            Map<String, Object> members = new LinkedHashMap<>();
            members.put("exception", type);
            members.put("message", message);
            for (Project.Frame frame : frames) {
                Sources.Excerpt source = frame.source();
                if (source != null) {
                    Map<String, Object> excerpt = new LinkedHashMap<>();
                    excerpt.put("at", frame.toString());
                    excerpt.put("firstLine", source.firstLine());
                    excerpt.put("lines", source.maskedLines(secrets));
                    members.put("source", excerpt);
                    break;
                }
            }
            members.put("frames", frames.stream().map(Object::toString).toList());
            return members;
        }
    }
}
