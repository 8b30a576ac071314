smarty:
  locale-dir: classpath:/locale/

server:
  servlet:
    session:
      tracking-modes: cookie

spring:
  application:
    name: shop
  mvc:
    hiddenmethod:
      filter:
        enabled: true # for {form method='delete'}
  security:
    user:
      name: demo
      password: demo
      roles: EDITOR
  web:
    resources:
      chain:
        strategy:
          content:
            enabled: true # {url} then names each asset by its hash
            paths: /css/**, /images/**
