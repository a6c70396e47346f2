package suite.app;

import org.springframework.context.annotation.Bean;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.util.Assert;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.context.annotation.RequestScope;

/** What a shared page layout draws on. */
@ControllerAdvice
public class Layout {

    @ModelAttribute("site")
    String site(@RequestHeader(name = "X-Layout", defaultValue = "up") String state) {
        Assert.state(state.equals("up"), "The layout is down");
        return "shop";
    }

    @Bean
    @RequestScope
    Visitor visitor() {
        return new Visitor();
    }

    public static class Visitor {
        public String name() {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            return user == null ? "nobody" : user.getName();
        }
    }
}
