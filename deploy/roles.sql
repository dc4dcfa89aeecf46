-- Run once by a superuser, with psql, and with OWNER_PASSWORD and APP_PASSWORD in the environment.
-- joulebook_owner owns the tables and migrates them. The site and the workers are joulebook_app,
-- which gets its rights from `joulebook prepare --grant joulebook_app`.
\set ON_ERROR_STOP on
\getenv owner_password OWNER_PASSWORD
\getenv app_password APP_PASSWORD

CREATE ROLE joulebook_owner LOGIN PASSWORD :'owner_password';
CREATE ROLE joulebook_app LOGIN PASSWORD :'app_password';
CREATE DATABASE laboratory OWNER joulebook_owner ENCODING 'UTF8' TEMPLATE template0;

-- This takes away temporary tables too, which could otherwise stand in for real ones.
REVOKE ALL ON DATABASE laboratory FROM PUBLIC;
GRANT CONNECT ON DATABASE laboratory TO joulebook_app;
