package io.github.robustness;

/** The application's shields while they are being set up. Applications do not implement this interface. */
public interface Shields {

    /**
     * Returns the builder of the shield with this name, or starts a new shield. The builder already holds the settings
     * from a {@link Shield} bean of that name, from the configuration and from earlier customizers. The shield called
     * {@code default} always exists. Names are compared as Boot compares property names, so {@code my-api} and {@code
     * myApi} are one shield.
     */
    Shield.Builder shield(String name);

    /**
     * Sets {@code robustness.hold-download-close}: whether closing a download's stream or writer waits until the code
     * that closed it has returned. Without that, try-with-resources would make a broken export look complete. The
     * default is true.
     */
    default Shields holdDownloadClose(boolean hold) {
        throw new UnsupportedOperationException("holdDownloadClose");
    }

    /**
     * Sets {@code robustness.developer-page.enabled}: whether a developer on the same machine sees a bug's exception
     * and source. By default that is so only under DevTools.
     */
    default Shields developerPage(boolean enabled) {
        throw new UnsupportedOperationException("developerPage");
    }

    /**
     * Sets {@code robustness.handled-exceptions}: what happens when one of the application's own
     * {@code @ExceptionHandler}s answers a failure. The default is {@link HandledExceptions#OBSERVE}.
     */
    default Shields handledExceptions(HandledExceptions mode) {
        throw new UnsupportedOperationException("handledExceptions");
    }

    /**
     * Sets {@code robustness.catch-container-errors}: whether shields also answer the requests that an embedded Tomcat
     * or Jetty rejects before any filter runs, such as one with an illegal character in its URL. The default is true.
     */
    default Shields catchContainerErrors(boolean catchContainerErrors) {
        throw new UnsupportedOperationException("catchContainerErrors");
    }

    /** Sets {@code robustness.openapi.enabled}: whether springdoc's document lists the rules. The default is true. */
    default Shields openApi(boolean enabled) {
        throw new UnsupportedOperationException("openApi");
    }
}
