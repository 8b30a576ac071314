smarty:
  prefix: "db:"
  jdbc:
    enabled: true
    initialize-schema: true
