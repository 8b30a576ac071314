# For ShopServer. Each profile leaves one starter on.
server:
  address: 127.0.0.1
  port: 0
  shutdown: immediate
  tomcat.max-keep-alive-requests: -1
spring:
  main.banner-mode: "off"
  freemarker.enabled: false
  thymeleaf.enabled: false
  autoconfigure.exclude: gg.jte.springframework.boot.autoconfigure.JteAutoConfiguration
smarty.enabled: false
logging.level.root: warn
---
spring.config.activate.on-profile: smarty4j
shop.view: page
smarty:
  enabled: true
  development: false
  template-dir: pages/shop
  compile-check: false
---
spring.config.activate.on-profile: jte
shop.view: shop
spring.autoconfigure.exclude: ""
gg.jte.use-precompiled-templates: true
---
spring.config.activate.on-profile: thymeleaf
shop.view: shop
spring.thymeleaf:
  enabled: true
  prefix: file:peers/thymeleaf/
  enable-spring-el-compiler: true
  servlet.produce-partial-output-while-processing: false
