package io.github.robustness.internal.feature.presets;

/** What the presets rely on in HikariCP that is not part of its API. */
final class HikariInternals {

    private HikariInternals() {}

    /**
     * HikariCP closes a connection that the driver reports as broken. Every later call on it throws an
     * {@code SQLException} that has this message and no SQL state. Seen in HikariCP 6.3 and 7.1.
     * {@code DatabaseContract.aConnectionThatIsLostInATransactionIsUnavailable} fails if the message changes.
     */
    static boolean isConnectionClosed(Throwable rootCause) {
        return "Connection is closed".equals(rootCause.getMessage());
    }
}
