package adoption;

import java.util.Map;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.web.context.request.WebRequest;

/** Adds to Boot's members, from what an error dispatch offers. */
class OwnAttributes extends Line.Attributes {
    @Override
    public Map<String, Object> getErrorAttributes(WebRequest request, ErrorAttributeOptions options) {
        if (request.getHeader("X-Break-Attributes") != null) {
            throw new IllegalStateException("s3cret");
        }
        Map<String, Object> members = super.getErrorAttributes(request, options);
        Throwable error = getError(request);
        members.put(
                "shop",
                request.getAttribute("jakarta.servlet.error.status_code", WebRequest.SCOPE_REQUEST) + "/"
                        + (error == null ? "none" : error.getClass().getSimpleName()));
        return members;
    }
}
