spring.thymeleaf.check-template-location: false
logging.level.root: warn
# Only one application uses Spring Data REST, and imports it. Boot 3 would configure it for all of them.
spring.autoconfigure.exclude:
  - org.springframework.boot.autoconfigure.data.rest.RepositoryRestMvcAutoConfiguration
  - org.springframework.boot.autoconfigure.data.web.SpringDataWebAutoConfiguration
  - org.springframework.boot.autoconfigure.hateoas.HypermediaAutoConfiguration
