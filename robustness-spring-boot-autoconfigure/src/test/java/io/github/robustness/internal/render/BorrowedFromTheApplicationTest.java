package io.github.robustness.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.robustness.Format;
import io.github.robustness.Shield;
import io.github.robustness.Trial;
import io.github.robustness.servlet.ShieldFilter;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.BeanNameViewResolver;

/** Messages, views and pages from an application context. */
class BorrowedFromTheApplicationTest {

    private final StaticWebApplicationContext context = new StaticWebApplicationContext();
    private final MockHttpServletRequest request = Trial.get("/orders");
    private final Shield.Builder shield = Shield.builder("a").status(400).format(Format.PROBLEM);

    private MockHttpServletResponse fail(Throwable thrown) {
        context.refresh();
        request.addPreferredLocale(Locale.FRENCH);
        ShieldFilter filter = new ShieldFilter(shield.build());
        filter.setApplicationContext(context);
        return Trial.fail(List.of(filter), request, thrown);
    }

    private void translate(String code, String text) {
        context.addMessage(code, Locale.FRENCH, text);
    }

    @Test
    void theExceptionsOwnMessagesBeatThoseOfItsRulesClass() {
        translate("problemDetail.type.java.io.IOException", "/io");
        translate("problemDetail.title.java.io.IOException", "E/S");
        translate("problemDetail.java.io.IOException", "général");
        translate("problemDetail.java.io.EOFException", "précis");
        shield.rescue(IOException.class, (failure, reply) -> reply.title("configured"));
        assertThat(Trial.json(fail(new EOFException())))
                .contains(entry("type", "/io"), entry("title", "E/S"), entry("detail", "précis"));
    }

    @Test
    void anErrorResponseIsTranslatedWithItsArguments() {
        String type = MissingServletRequestParameterException.class.getName();
        translate("problemDetail.type." + type, "/absent");
        translate("problemDetail.title." + type, "Absent");
        translate("problemDetail." + type, "{0} manque");
        assertThat(Trial.json(fail(new MissingServletRequestParameterException("n", "int"))))
                .contains(entry("type", "/absent"), entry("title", "Absent"), entry("detail", "n manque"));
    }

    @Test
    void aReasonMayBeAMessageCodeAndAMissingMessageNamesNoClass() {
        translate("sold", "Vendu");
        context.getStaticMessageSource().setUseCodeAsDefaultMessage(true);
        assertThat(Trial.json(fail(new ResponseStatusException(HttpStatus.CONFLICT, "sold"))))
                .contains(entry("title", "Conflict"), entry("detail", "Vendu"));
    }

    @Test
    void aReasonBeatsTheGeneralMessageOfARulesClass() {
        translate("problemDetail." + ResponseStatusException.class.getName(), "général");
        shield.rescue(ResponseStatusException.class);
        assertThat(Trial.json(fail(new ResponseStatusException(HttpStatus.CONFLICT, "Sold") {})))
                .containsEntry("detail", "Sold");
    }

    @Test
    void aTypeMismatchHasTheCodeAndArgumentsOfSpringsAdvice() {
        translate("problemDetail." + TypeMismatchException.class.getName(), "{0} : {2}");
        TypeMismatchException mismatch = new TypeMismatchException("many", Integer.class) {};
        mismatch.initPropertyName("n");
        assertThat(Trial.json(fail(mismatch))).containsEntry("detail", "n : Integer");
    }

    @Test
    void anErrorViewMayBeABean() {
        context.getBeanFactory().registerSingleton("error", (View)
                (model, in, out) -> out.getWriter().write("bean " + model.get("status")));
        context.registerSingleton("views", BeanNameViewResolver.class);
        shield.format(Format.HTML);
        assertThat(Trial.body(fail(new Error()))).isEqualTo("bean 400");
    }

    @Test
    void withoutAServerFactoryErrorPagesComeFromTheirRegistrars(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("oops.html"), "registered");
        TestPropertyValues.of("spring.web.resources.static-locations=file:" + folder)
                .applyTo(context);
        context.getBeanFactory().registerSingleton("pages", (ErrorPageRegistrar)
                registry -> registry.addErrorPages(new ErrorPage("/oops.html"), new ErrorPage("/error")));
        shield.format(Format.HTML);
        assertThat(Trial.body(fail(new Error()))).isEqualTo("registered");
    }

    @Test
    void aViewIsRenderedToMemoryWithBootsModelAndTheRequestsContext() {
        View view = (model, in, out) -> {
            out.setContentType("text/csv;charset=UTF-8");
            out.getOutputStream()
                    .print(out.getStatus() + " " + model.get("error") + " " + model.get("path") + " "
                            + LocaleContextHolder.getLocale() + " "
                            + (RequestContextUtils.findWebApplicationContext(in) != null) + " "
                            + (RequestContextHolder.getRequestAttributes() != null));
        };
        context.getBeanFactory()
                .registerSingleton("views", (ViewResolver) (name, locale) -> name.equals("page") ? view : null);
        shield.defaults((failure, reply) -> reply.view("page"));
        MockHttpServletResponse response = fail(new Error());
        assertThat(response.getContentType() + " " + Trial.body(response))
                .isEqualTo("text/csv;charset=UTF-8 400 Bad Request /orders fr true true");
        assertThat(RequestContextHolder.getRequestAttributes()).isNull();
        assertThat(LocaleContextHolder.getLocaleContext()).isNull();
    }

    @Test
    void aStaticPageIsFoundByTheClassOfItsStatus(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("error")).resolve("4xx.html"), "own page");
        TestPropertyValues.of("spring.web.resources.static-locations=file:" + folder)
                .applyTo(context);
        shield.format(Format.HTML);
        assertThat(Trial.body(fail(new Error()))).isEqualTo("own page");
    }
}
