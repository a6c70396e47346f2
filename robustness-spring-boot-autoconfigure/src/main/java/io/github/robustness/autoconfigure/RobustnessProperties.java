package io.github.robustness.autoconfigure;

import io.github.robustness.internal.observe.FailureLog;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The settings under {@code robustness}. Only the property keys are API. This class has no public members, so that keys
 * can be added freely.
 */
@ConfigurationProperties(RobustnessProperties.PREFIX)
public final class RobustnessProperties {

    static final String PREFIX = "robustness";

    final Map<String, ShieldKeys> shields;
    final LogKeys log;
    final boolean holdDownloadClose;
    final @Nullable Boolean developerPage;
    final boolean openapi;
    final @Nullable String handledExceptions;
    final boolean catchContainerErrors;

    RobustnessProperties(
            @DefaultValue Map<String, ShieldKeys> shields,
            @Nullable LogKeys log,
            @Nullable Boolean holdDownloadClose,
            @Nullable SwitchKeys developerPage,
            @Nullable SwitchKeys openapi,
            @Nullable String handledExceptions,
            @Nullable Boolean catchContainerErrors) {
        this.shields = shields;
        // With @DefaultValue the binder would create this even where nothing is set, which costs start-up time.
        this.log = log != null ? log : new LogKeys(Map.of(), FailureLog.REPEAT_TRACE_AFTER);
        this.holdDownloadClose = holdDownloadClose == null || holdDownloadClose;
        this.developerPage = developerPage == null ? null : developerPage.enabled();
        this.openapi = openapi == null || openapi.enabled();
        this.handledExceptions = handledExceptions;
        this.catchContainerErrors = catchContainerErrors == null || catchContainerErrors;
    }

    /** Returns the settings of an application that sets nothing, without the start-up cost of running the binder. */
    static RobustnessProperties defaults() {
        return new RobustnessProperties(Map.of(), null, null, null, null, null, null);
    }

    /** The keys of a feature that can only be turned on or off. */
    record SwitchKeys(Boolean enabled) {}

    record LogKeys(
            @DefaultValue Map<String, String> levels,

            @DefaultValue("1m") @DurationUnit(ChronoUnit.SECONDS)
            Duration repeatTraceAfter) {}

    /** The keys that a shield and a rule share. */
    interface ReplyKeys {
        @Nullable
        String status();

        @Nullable
        String sendStatus();

        @Nullable
        String contentType();

        @Nullable
        String format();

        @Nullable
        String logLevel();

        @Nullable
        String body();

        @Nullable
        String view();

        @Nullable
        String redirect();

        @Nullable
        String title();

        @Nullable
        String detail();

        @Nullable
        String detailCode();

        @Nullable
        String detailArguments();

        @Nullable
        String type();

        @Nullable
        String code();

        Map<String, String> headers();

        Map<String, Object> properties();

        /** Returns which of the four keys that choose a reply's content are set. More than one is a mistake. */
        default List<String> contentKeys() {
            return Stream.of(
                            body() == null ? null : "body",
                            view() == null ? null : "view",
                            redirect() == null ? null : "redirect",
                            format() == null ? null : "format")
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    record ShieldKeys(
            @Nullable Boolean enabled,
            @Nullable Integer order,
            @Nullable List<String> paths,
            @Nullable List<String> excludePaths,
            @Nullable List<String> methods,
            @Nullable Boolean catchAll,
            @Nullable Boolean catchSentErrors,
            @Nullable Boolean catchEmptyErrors,
            @Nullable Boolean useExceptionHandlers,
            @Nullable Boolean rulesFirst,
            @Nullable String fallbackFormat,
            @Nullable String envelope,
            @Nullable List<String> presets,
            @DefaultValue List<RuleKeys> rescue,
            @DefaultValue List<String> ensure,
            @DefaultValue List<String> ensureOnFailure,
            @Nullable String status,
            @Nullable String sendStatus,
            @Nullable String contentType,
            @Nullable String format,
            @Nullable String logLevel,
            @Nullable String body,
            @Nullable String view,
            @Nullable String redirect,
            @Nullable String title,
            @Nullable String detail,
            @Nullable String detailCode,
            @Nullable String detailArguments,
            @Nullable String type,
            @Nullable String code,
            @DefaultValue Map<String, String> headers,
            @DefaultValue Map<String, Object> properties)
            implements ReplyKeys {}

    record RuleKeys(
            @DefaultValue List<String> exception,
            @DefaultValue List<String> whenStatus,
            @Nullable Boolean causes,
            @Nullable String status,
            @Nullable String sendStatus,
            @Nullable String contentType,
            @Nullable String format,
            @Nullable String logLevel,
            @Nullable String body,
            @Nullable String view,
            @Nullable String redirect,
            @Nullable String title,
            @Nullable String detail,
            @Nullable String detailCode,
            @Nullable String detailArguments,
            @Nullable String type,
            @Nullable String code,
            @DefaultValue Map<String, String> headers,
            @DefaultValue Map<String, Object> properties)
            implements ReplyKeys {}
}
