package io.github.robustness.internal.feature.input.location;

import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.render.application.Messages;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the caller has to change.
 *
 * @param inJson its place in a JSON document, if it has one
 * @param in null where the value did not come straight from the request
 */
public record LocatedError(
        String field, @Nullable InputPath inJson, @Nullable RequestSection in, ValueError complaint) {

    public static LocatedError of(String name, @Nullable RequestSection in, ValueError complaint) {
        return new LocatedError(InputPath.WHOLE.field(name), null, in, complaint);
    }

    public Map<String, Object> members(Messages messages) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("field", field);
        if (inJson != null) {
            members.put("pointer", inJson.pointer());
        }
        if (in != null) {
            members.put("in", in.written());
        }
        members.put("code", complaint.code());
        members.put("message", Text.cut(complaint.message().in(messages), Text.HEADER_LIMIT));
        if (!complaint.allowed().isEmpty()) {
            members.put("allowed", complaint.allowed());
        }
        if (complaint.line() > 0) {
            members.put("line", complaint.line());
            members.put("column", complaint.column());
        }
        return members;
    }
}
