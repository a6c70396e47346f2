logging.level.root: warn
tenant.header: X-Tenant
spring:
  servlet.multipart.max-file-size: 4KB
robustness.shields.mapped:
  paths: /mapped/**
  rescue:
    - { exception: [org.springframework.beans.BeanInstantiationException, org.springframework.beans.InvalidPropertyException], status: 400 }
