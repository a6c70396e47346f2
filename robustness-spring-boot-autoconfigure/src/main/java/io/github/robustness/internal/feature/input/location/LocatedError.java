package io.github.robustness.internal.feature.input.location;

import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.render.application.Messages;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One input error in a reply: what is wrong, and where.
 *
 * @param jsonPath the value's place in a JSON document; null if it is not in one
 * @param section null if the value did not come straight from the request
 */
public record LocatedError(
        String field,
        @Nullable InputPath jsonPath,
        @Nullable RequestSection section,
        ValueError error) {

    /** An error in a value that has a single name, such as a parameter or a header. */
    public static LocatedError of(String name, @Nullable RequestSection section, ValueError error) {
        return new LocatedError(InputPath.ROOT.toField(name), null, section, error);
    }

    /** Translates the message, and returns the members in the order in which they are written. */
    public Map<String, Object> toMembers(Messages messages) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("field", field);
        if (jsonPath != null) {
            members.put("pointer", jsonPath.toPointer());
        }
        if (section != null) {
            members.put("in", section.lowerCaseName());
        }
        members.put("code", error.code());
        members.put("message", Text.cut(error.message().resolve(messages), Text.HEADER_LIMIT));
        if (!error.allowed().isEmpty()) {
            members.put("allowed", error.allowed());
        }
        if (error.line() > 0) {
            members.put("line", error.line());
            members.put("column", error.column());
        }
        return members;
    }
}
