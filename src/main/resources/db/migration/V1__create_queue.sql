-- Progress and leases are rewritten a few times a second, so this row holds no payloads, and no
-- index covers those columns: with room left on each page, such updates touch no index.
create table job (
  id               uuid primary key,
  position         bigint generated always as identity (sequence name job_position),
  owner            text collate "C" not null,
  request_id       bytea,
  name             text not null,
  labels           text[] not null, -- each is key=value
  priority         integer not null,
  algorithm        integer not null, -- clcs.v1.Algorithm
  timeout_millis   bigint,
  retention_days   integer, -- null keeps the job for ever
  x_length         integer not null,
  y_length         integer not null,
  constraint_count integer not null,

  memory_bytes     bigint not null, -- what a worker must have free to take the job
  express          boolean not null, -- whether the job is still expected to be short
  state            text not null default 'QUEUED'
                   check (state in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
  attempt          integer not null default 0,
  -- Guards a worker's writes. Unlike an attempt, a claim is never refunded, so it never repeats.
  claim            integer not null default 0,
  ready_time       timestamptz not null default now(),
  lease_end_time   timestamptz,
  run_millis       bigint not null default 0,
  progress         bytea not null default '', -- clcs.v1.Progress
  fraction         double precision not null default 0,

  create_time      timestamptz not null default now(),
  start_time       timestamptz,
  end_time         timestamptz,
  expire_time      timestamptz,
  failure_reason   text,
  failure_message  text
) with (
  fillfactor = 80,
  -- By default a million finished jobs would let 200,000 dead entries pile up before each claim.
  autovacuum_vacuum_scale_factor = 0.005,
  autovacuum_vacuum_threshold = 1000,
  vacuum_index_cleanup = on
);

create index job_next on job (owner, priority desc, position) where state = 'QUEUED';
create index job_next_express on job (owner, priority desc, position)
  where state = 'QUEUED' and express;
create unique index job_request on job (owner, request_id) where request_id is not null;
create index job_newest on job (position);
create index job_newest_by_owner on job (owner, position);
create index job_newest_by_state on job (state, position);
create index job_labels on job using gin (labels) with (fastupdate = off) where labels <> '{}';
create index job_expiry on job (expire_time) where expire_time is not null;

create table job_problem (
  job_id  uuid primary key references job on delete cascade,
  problem bytea not null -- clcs.v1.Problem
);

create table job_result (
  job_id uuid references job on delete cascade,
  page   integer, -- from 1
  last   boolean not null,
  result bytea not null, -- clcs.v1.Result
  primary key (job_id, page)
);

create table job_checkpoint (
  job_id uuid primary key references job on delete cascade,
  claim  integer not null,
  state  bytea not null -- the solver's own format, with its version and checksum
);

-- Compressing megabytes of sequence takes many times longer than writing them.
alter table job_problem alter problem set storage external;
alter table job_result alter result set storage external;
alter table job_checkpoint alter state set storage external;

create table worker (
  id             uuid primary key,
  memory_bytes   bigint not null,
  lease_end_time timestamptz not null
);

create table token (
  id          text primary key,
  hash        bytea not null, -- SHA-256 of the whole token
  owner       text not null,
  admin       boolean not null,
  create_time timestamptz not null default now(),
  revoke_time timestamptz
);

-- Whether an owner may queue one more job. An exact answer takes a count under a lock that lasts
-- until the commit, so that is done only near the cap. Far from it, the positions handed out since
-- the oldest queued job bound the queue, with a margin for submissions that are still committing.
create function queue_has_room(job_owner text, cap integer) returns boolean
language plpgsql volatile as $$
declare
  oldest bigint := (select position from job where state = 'QUEUED' order by state, position limit 1);
  newest bigint := (select last_value from job_position);
begin
  if coalesce(newest - oldest, 0) + 1000 < cap then
    return true;
  end if;
  perform pg_advisory_xact_lock(hashtext('clcs queue'), hashtext(job_owner));
  return (select count(*) from job where state = 'QUEUED' and owner = job_owner) < cap;
end $$;
