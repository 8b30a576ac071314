CREATE TABLE IF NOT EXISTS smarty_template (
    name   VARCHAR(255) NOT NULL PRIMARY KEY,
    source TEXT         NOT NULL
);
