package advised;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.annotation.Id;
import org.springframework.data.map.repository.config.EnableMapRepositories;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.rest.webmvc.config.RepositoryRestConfigurer;
import org.springframework.data.rest.webmvc.config.RepositoryRestMvcConfiguration;

/** Spring Data REST, which brings an advice of its own, over a repository in memory. */
@Import(RepositoryRestMvcConfiguration.class)
@EnableMapRepositories(considerNestedRepositories = true)
public class Shelves {

    @Bean
    static RepositoryRestConfigurer basePath() {
        return RepositoryRestConfigurer.withConfig(config -> config.setBasePath("/rest"));
    }

    public record Shelf(@Id String id, String label) {}

    public interface Repository extends CrudRepository<Shelf, String> {}
}
