package io.github.robustness;

/**
 * A bean that adds shields or changes them. Customizers run after the configuration has been read, in bean order.
 *
 * <pre>{@code
 * @Bean
 * ShieldCustomizer apiErrors() {
 *     return shields -> shields.shield("api").paths("/api/**").rescue(NoSuchOrder.class, 404);
 * }
 * }</pre>
 */
@FunctionalInterface
public interface ShieldCustomizer {

    /** Called once, at start-up. */
    void customize(Shields shields);
}
