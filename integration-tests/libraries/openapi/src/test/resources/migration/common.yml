logging.level.root: "off"
spring.security.user: { name: ann, password: secret }
spring.messages: { basename: migration/messages, fallback-to-system-locale: false }

# These are on the class path for other tests.
springdoc.api-docs.enabled: false
management.endpoints.access.default: none
spring.thymeleaf.enabled: false
