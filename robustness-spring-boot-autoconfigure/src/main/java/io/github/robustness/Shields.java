package io.github.robustness;

/** The application's shields while they are being set up. Applications do not implement this interface. */
public interface Shields {

    /**
     * Returns the builder of the shield with this name, holding what a {@link Shield} bean, the configuration and
     * earlier customizers said of it, or starts a new one. The shield called {@code default} is always there. Names are
     * compared as Boot compares property names: {@code my-api} and {@code myApi} are one shield.
     */
    Shield.Builder shield(String name);
}
