"""The functions behind lab.triggers. They come before any table, so no change goes unrecorded.

This is part of the first migration: change a function in a new one, never here.
"""

from django.db import migrations

REFUSE = """
CREATE FUNCTION lab_refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% on % is refused: laboratory records are kept', TG_OP, TG_TABLE_NAME
        USING ERRCODE = 'restrict_violation';
END $$
"""

# A row as the audit trail holds it: no bookkeeping, no nulls, secrets and bulk as digests.
IMAGE = """
CREATE FUNCTION lab_audit_image(whole jsonb, ignored text[], digested text[]) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
BEGIN
    RETURN (
        SELECT coalesce(jsonb_object_agg(key, CASE
            WHEN key = ANY(digested) THEN to_jsonb('sha256:' || encode(sha256(convert_to(value::text, 'UTF8')), 'hex'))
            ELSE value END), '{}')
        FROM jsonb_each(whole - ignored - '{id,revision,updated_at}'::text[])
        WHERE value <> 'null'
    );
END $$
"""

# Compared as text, because 1.04 and 1.040 are different observations.
COUNT_REVISION = """
CREATE FUNCTION lab_count_revision() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    ignored text[] := TG_ARGV[0]::text[] || '{revision,updated_at}';
    derived text[] := TG_ARGV[1]::text[];
    was jsonb := to_jsonb(OLD) - ignored;
    is_now jsonb := to_jsonb(NEW) - ignored;
BEGIN
    NEW.revision := OLD.revision + ((was - derived)::text <> (is_now - derived)::text)::int;
    NEW.updated_at := CASE WHEN was::text = is_now::text THEN OLD.updated_at ELSE clock_timestamp() END;
    RETURN NEW;
END $$
"""

# SECURITY DEFINER lets an application role without rights on the trail still leave entries in it.
RECORD_CHANGE = """
CREATE FUNCTION lab_record_change() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path = pg_catalog, public, pg_temp SET TimeZone = 'UTC' AS $$
DECLARE
    context jsonb := coalesce(nullif(current_setting('joulebook.audit', true), '')::jsonb, '{}');
    ignored text[] := TG_ARGV[0]::text[];
    whole jsonb := to_jsonb(NEW);
    new_values jsonb;
    old_values jsonb := '{}';
BEGIN
    IF TG_OP = 'UPDATE' AND (to_jsonb(OLD) - ignored)::text = (whole - ignored)::text THEN
        RETURN NULL;
    END IF;
    new_values := lab_audit_image(whole, ignored, TG_ARGV[1]::text[]);
    IF TG_OP = 'UPDATE' THEN
        SELECT jsonb_object_agg(key, was.value), jsonb_object_agg(key, is_now.value)
        INTO old_values, new_values
        FROM jsonb_each(lab_audit_image(to_jsonb(OLD), ignored, TG_ARGV[1]::text[])) was
        FULL JOIN jsonb_each(new_values) is_now USING (key)
        WHERE was.value::text IS DISTINCT FROM is_now.value::text;
        IF new_values IS NULL THEN
            RETURN NULL;
        END IF;
    END IF;
    INSERT INTO lab_auditentry (
        at, table_name, record_id, action, old_values, new_values, user_id, user_name, via, via_name, reason
    ) VALUES (
        clock_timestamp(), TG_TABLE_NAME, NEW.id, lower(TG_OP), old_values, new_values,
        (context->>'user_id')::bigint,
        coalesce(context->>'user_name', ''),
        coalesce(context->>'via', 'database'),
        coalesce(context->>'via_name', CASE WHEN context ? 'via' THEN '' ELSE session_user END),
        coalesce(context->>'reason', '')
    );
    RETURN NULL;
END $$;
REVOKE EXECUTE ON FUNCTION lab_record_change FROM PUBLIC
"""


OPERATIONS = [
    migrations.RunSQL([REFUSE], "DROP FUNCTION lab_refuse"),
    migrations.RunSQL([IMAGE], "DROP FUNCTION lab_audit_image"),
    migrations.RunSQL([COUNT_REVISION], "DROP FUNCTION lab_count_revision"),
    migrations.RunSQL([RECORD_CHANGE], "DROP FUNCTION lab_record_change"),
    migrations.RunSQL("CREATE EXTENSION IF NOT EXISTS pg_trgm", migrations.RunSQL.noop),
]
