logging.level.root: warn
tenant.header: X-Tenant
spring:
  servlet.multipart.max-file-size: 4KB
