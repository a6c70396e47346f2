spring.thymeleaf.check-template-location: false
logging.level.root: warn
