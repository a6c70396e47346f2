package databases;

import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.data.domain.Pageable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import support.Server;

/** An application with one database. */
@SpringBootApplication(proxyBeanMethods = false)
class App {

    static Server start(DatabaseServer database) {
        return Server.start(
                App.class,
                List.of(),
                "--spring.datasource.url=" + database.url(),
                "--spring.datasource.username=" + DatabaseServer.USER,
                "--spring.datasource.password=" + database.password);
    }

    @RestController
    record SortController(Accounts accounts) {
        @GetMapping("/*/accounts/{query}")
        List<Long> list(@PathVariable String query, Pageable page) {
            List<Account> found = switch (query) {
                case "derived" -> accounts.findByEmailNotNull(page);
                case "jpql" -> accounts.findByJpql(page);
                default -> accounts.findBySql(page);
            };
            return found.stream().map(account -> account.id).toList();
        }
    }
}
