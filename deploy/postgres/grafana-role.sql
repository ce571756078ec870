-- The role that the dashboards read through. Safe to repeat; run it after the API has made the tables:
--   PGOPTIONS="-c solver.grafana_password=..." psql --file grafana-role.sql
DO $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'grafana') THEN
    CREATE ROLE grafana;
  END IF;
  EXECUTE format('ALTER ROLE grafana LOGIN PASSWORD %L', current_setting('solver.grafana_password'));
END
$$;

ALTER ROLE grafana SET statement_timeout = '10s';

-- Column by column: whoever can edit a dashboard can run any query, and must not reach cities, walks or share links.
GRANT SELECT (id, state, created_at, deadline, ended_at, name) ON jobs TO grafana;
GRANT SELECT (job_id, text) ON job_labels TO grafana;
GRANT SELECT (id, job_id, number, name, rows, columns, customers, first_time, best_time, lower_bound, error, passes,
              spent_seconds, work, periods, unassigned, seconds_since_gain, starts_at_best, kind, time_is_cost)
  ON inputs TO grafana;
GRANT SELECT (input_id, unassigned, time, found_at) ON tours TO grafana;
GRANT SELECT (name, threads, listening, seen_at) ON workers TO grafana;
