package io.github.robustness.internal.render;

import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.Placeholder;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ConcurrentLruCache;

/**
 * Looks up a message and fills in both its placeholders, such as {@code {exception.free}}, and its arguments, such as
 * {@code {0}}. Both are filled in one pass, so that no value is ever read as a placeholder.
 */
final class MessageTemplates {

    private final Messages messages;
    private final ConcurrentLruCache<Key, ParsedTemplate> parsed =
            new ConcurrentLruCache<>(256, key -> ParsedTemplate.parseLeniently(key.message, key.exceptionType));

    MessageTemplates(Messages messages) {
        this.messages = messages;
    }

    Optional<String> lookUp(String code, Object @Nullable [] arguments, ShieldReply reply) {
        boolean hasArguments = arguments != null && arguments.length > 0;
        // Without arguments, a MessageSource returns the message as it is written.
        Optional<String> written = messages.lookUp(code, null);
        if (written.isEmpty()) {
            return written;
        }
        ParsedTemplate template = written.get().indexOf('{') < 0
                ? ParsedTemplate.from(written.get())
                : parsed.get(new Key(written.get(), reply.failure().exception().getClass()));
        if (template.placeholders().isEmpty()) {
            return hasArguments
                    ? messages.lookUp(code, arguments)
                    : Optional.of(template.literals().get(0));
        }
        String text = arguments != null && hasArguments
                ? format(template, arguments, reply)
                : template.expand(reply.failure(), reply);
        return Optional.of(Text.cut(text, Text.BODY_LIMIT));
    }

    /** {@code MessageFormat} refuses a named placeholder, so each becomes one more numbered argument. */
    private String format(ParsedTemplate template, Object[] arguments, ShieldReply reply) {
        List<Object> all = new ArrayList<>();
        for (Object argument : arguments) {
            all.add(argument instanceof MessageSourceResolvable nested ? messages.resolve(nested) : argument);
        }
        String pattern = template.expand(reply.failure(), reply, (before, name, value) -> {
            all.add(Placeholder.text(value));
            return "{" + (all.size() - 1) + "}";
        });
        return new MessageFormat(pattern, LocaleContextHolder.getLocale()).format(all.toArray());
    }

    private record Key(String message, Class<? extends Throwable> exceptionType) {}
}
