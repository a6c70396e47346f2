logging.level.root: warn
spring.jackson.property-naming-strategy: SNAKE_CASE
spring.jackson2.property-naming-strategy: SNAKE_CASE
