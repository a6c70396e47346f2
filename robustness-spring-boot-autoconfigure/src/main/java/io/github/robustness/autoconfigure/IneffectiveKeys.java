package io.github.robustness.autoconfigure;

import io.github.robustness.Format;
import io.github.robustness.autoconfigure.RobustnessProperties.ReplyKeys;
import io.github.robustness.autoconfigure.RobustnessProperties.RuleKeys;
import io.github.robustness.autoconfigure.RobustnessProperties.ShieldKeys;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.render.template.ParsedTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stops start-up at a key that no response could ever show, such as a {@code title} beside a {@code body}. */
record IneffectiveKeys(Settings settings, ShieldKeys shield) {

    /** A shield's keys are defaults, so they have an effect if any of its rules can show them. */
    void refuseOnShield(String section) {
        if (shield.rescue().stream().allMatch(rule -> rule.format() == null && rule.view() == null)) {
            List<ReplyKeys> templates = new ArrayList<>(shield.rescue());
            templates.add(shield);
            refuseHidden(section, shield, shield, templates);
        }
        if (shield.detailArguments() != null
                && shield.detailCode() == null
                && shield.rescue().stream().allMatch(rule -> rule.detailCode() == null)) {
            throw argumentsWithoutCode(section);
        }
    }

    void refuseOnRule(String section, RuleKeys rule) {
        ReplyKeys content = rule.contentKeys().isEmpty() ? shield : rule;
        refuseHidden(section, rule, content, List.of(shield, rule));
        boolean inheritsCode = shield.detailCode() != null && rule.detail() == null;
        if (rule.detailArguments() != null && rule.detailCode() == null && !inheritsCode) {
            throw argumentsWithoutCode(section);
        }
        String format = content.format();
        boolean page = content.view() != null || (format != null && Spellings.format(format) == Format.HTML);
        if (rule.sendStatus() != null && (page || content.redirect() != null)) {
            throw settings.mistake(
                    section + ".send-status",
                    new Mistake("Pages and redirects ignore 'send-status'.", "Remove it, or use 'status'."));
        }
    }

    private InvalidShieldException argumentsWithoutCode(String section) {
        return settings.mistake(
                section + ".detail-arguments",
                new Mistake("'detail-arguments' goes with 'detail-code'.", "Add a 'detail-code', or remove this key."));
    }

    /**
     * Refuses the keys that only a format or a view would show, unless a template names them.
     *
     * @param content the shield or rule whose body, redirect, view or format answers
     * @param templates the shields and rules whose templates may show the title and the detail
     */
    private void refuseHidden(String section, ReplyKeys keys, ReplyKeys content, List<ReplyKeys> templates) {
        if (content.body() == null && content.redirect() == null) {
            return;
        }
        String hidden = firstHidden(keys, templates);
        if (hidden != null) {
            throw settings.mistake(
                    section + "." + hidden,
                    new Mistake(
                            "'" + hidden + "' would never be shown, because the answer is a "
                                    + content.contentKeys().get(0) + ".",
                            "Remove it, or answer with a 'format' or a 'view' here. A template can show {title} and {detail}."));
        }
    }

    private static @Nullable String firstHidden(ReplyKeys keys, List<ReplyKeys> templates) {
        if (keys.title() != null && !isShown("title", templates)) {
            return "title";
        }
        if ((keys.detail() != null || keys.detailCode() != null) && !isShown("detail", templates)) {
            return keys.detail() != null ? "detail" : "detail-code";
        }
        if (keys.type() != null) {
            return "type";
        }
        return keys.properties().isEmpty() ? null : "properties";
    }

    private static boolean isShown(String placeholder, List<ReplyKeys> templates) {
        return templates.stream()
                .flatMap(keys ->
                        Stream.concat(Stream.of(keys.body(), keys.redirect()), keys.headers().values().stream()))
                .filter(Objects::nonNull)
                .anyMatch(text -> ParsedTemplate.mentions(text, placeholder));
    }
}
