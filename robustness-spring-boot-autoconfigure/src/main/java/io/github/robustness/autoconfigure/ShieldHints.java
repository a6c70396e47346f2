package io.github.robustness.autoconfigure;

import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.mvc.SharedModel;
import io.github.robustness.internal.render.application.BootType;
import io.github.robustness.internal.render.page.Pages;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;
import org.springframework.web.filter.CorsFilter;

/**
 * Tells AOT processing what shields reach by reflection, including the classes and getters that the configuration
 * names.
 */
final class ShieldHints implements BeanFactoryInitializationAotProcessor {

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(Settings.class, true, false).length == 0) {
            return null;
        }
        RobustnessProperties properties = new Settings(beans.getBean(
                        ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, ConfigurableEnvironment.class))
                .properties();
        return (generation, code) -> register(generation.getRuntimeHints(), properties, beans.getBeanClassLoader());
    }

    private static void register(RuntimeHints hints, RobustnessProperties properties, @Nullable ClassLoader loader) {
        ReflectionHints reflection = hints.reflection();
        registerConfigurationKeys(reflection);
        registerRules(reflection, properties, loader);
        registerMvc(reflection, loader);
        registerContainers(reflection, loader);
        registerLibraries(reflection, loader);
        registerErrorPages(hints);
    }

    private static void registerConfigurationKeys(ReflectionHints reflection) {
        for (Class<?> keys : List.of(
                RobustnessProperties.class,
                RobustnessProperties.LogKeys.class,
                RobustnessProperties.SwitchKeys.class,
                RobustnessProperties.ShieldKeys.class,
                RobustnessProperties.RuleKeys.class)) {
            reflection.registerType(
                    keys, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
    }

    private static void registerMvc(ReflectionHints reflection, @Nullable ClassLoader loader) {
        if (ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)) {
            reflection.registerType(SharedModel.class, MemberCategory.INVOKE_PUBLIC_METHODS);
            reflection.registerTypeIfPresent(
                    loader,
                    SharedModel.class.getPackageName() + ".ProblemDetailsAdvice",
                    MemberCategory.INVOKE_PUBLIC_METHODS);
            Stream.of(CorsFilter.class.getDeclaredFields()).forEach(reflection::registerField);
        }
    }

    private static void registerRules(
            ReflectionHints reflection, RobustnessProperties properties, @Nullable ClassLoader loader) {
        reflection.registerType(Throwable.class, MemberCategory.INVOKE_PUBLIC_METHODS);
        properties.shields.values().stream()
                .flatMap(shield -> shield.rescue().stream())
                .forEach(rule -> rule.exception()
                        .forEach(name -> TemplateHints.register(reflection, rule, Spellings.exception(name, loader))));
    }

    private static void registerContainers(ReflectionHints reflection, @Nullable ClassLoader loader) {
        for (String name : Declared.CONTAINER_REJECTIONS.keySet()) {
            reflection.registerTypeIfPresent(loader, name, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
        for (String name : Containers.reflected()) {
            if (ClassUtils.isPresent(name, loader)) {
                Class<?> type = ClassUtils.resolveClassName(name, loader);
                reflection.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
                Stream.of(type.getDeclaredFields()).forEach(reflection::registerField);
            }
        }
    }

    /**
     * Registers the converters that write a problem where there is no MVC, and the method that saves a Spring Session.
     */
    private static void registerLibraries(ReflectionHints reflection, @Nullable ClassLoader loader) {
        Map.of(
                        "com.fasterxml.jackson.databind.ObjectMapper", "MappingJackson2HttpMessageConverter",
                        "tools.jackson.databind.json.JsonMapper", "JacksonJsonHttpMessageConverter")
                .forEach((mapper, converter) -> {
                    if (ClassUtils.isPresent(mapper, loader)) {
                        reflection.registerTypeIfPresent(loader, mapper);
                        reflection.registerTypeIfPresent(
                                loader,
                                "org.springframework.http.converter.json." + converter,
                                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
                    }
                });
        // A hint for a class that is not there does no harm.
        reflection.registerType(
                TypeReference.of(
                        "org.springframework.session.web.http.SessionRepositoryFilter$SessionRepositoryRequestWrapper"),
                type -> type.withMethod("commitSession", List.of(), ExecutableMode.INVOKE));
    }

    private static void registerErrorPages(RuntimeHints hints) {
        for (String page : List.of("error.html", "error/*.html")) {
            Pages.STATIC_LOCATIONS.forEach(
                    it -> hints.resources().registerPattern(it.substring("classpath:/".length()) + page));
        }
        for (BootType bootType : BootType.FOR_PAGES) {
            Class<?> type = bootType.load();
            if (type != null) {
                hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
                if (bootType.equals(BootType.ERROR_PAGE_REGISTRY)) {
                    hints.proxies().registerJdkProxy(type);
                }
            }
        }
    }
}
