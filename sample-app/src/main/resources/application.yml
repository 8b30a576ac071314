smarty:
  escape-mode: contextual
  locale-dir: classpath:/locale/
  caching: true # in memory; with --smarty.caching-type=redis, shared by all instances
  cache-lifetime: 10m

server:
  servlet:
    session:
      tracking-modes: cookie

spring:
  application:
    name: shop
  data:
    redis:
      timeout: 2s # how long a clear waits for a server that is down
      repositories:
        enabled: false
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
