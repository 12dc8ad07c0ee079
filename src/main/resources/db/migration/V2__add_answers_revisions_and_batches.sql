-- Processes of the first release may still be running on this database, so nothing here renames or
-- reorders what their statements use.

alter table job
  add revision    integer not null default 0, -- of the contract, which a worker must know
  add due_time    timestamptz, -- stands in for ready_time: see hide_from_revision_0
  add explain     boolean not null default false,
  add turn_millis bigint not null default 0, -- how long it must run before it may have to give way
  add answer      bytea, -- clcs.v1.Answer, once the job has succeeded
  add best_answer bytea, -- clcs.v1.Answer, of the pages in job_best
  add best_score  integer;

alter table worker add revision integer not null default 0;

-- A worker of revision 0 does not read job.revision, but passes over a job that is not ready. Its
-- janitor sets ready_time when it rescues a job, which is why this is a trigger.
create function hide_from_revision_0() returns trigger language plpgsql as $$
begin
  new.due_time := new.ready_time;
  new.ready_time := 'infinity';
  return new;
end $$;

create trigger hide_from_revision_0 before insert or update of ready_time on job for each row
when (new.revision > 0 and new.ready_time < 'infinity') execute function hide_from_revision_0();

-- The best answer so far. The first release hands out whatever is in job_result as proven.
create table job_best (
  job_id uuid references job on delete cascade,
  page   integer, -- from 1
  last   boolean not null,
  result bytea not null, -- clcs.v1.Result
  primary key (job_id, page)
);

-- PostgreSQL stores a value of up to 1 GiB, but cannot send or dump one of over half that. So a
-- large checkpoint goes on in parts, and those of one save share its id.
alter table job_checkpoint add save_id uuid;

create table job_checkpoint_part (
  job_id  uuid references job on delete cascade,
  claim   integer not null,
  save_id uuid,
  part    integer, -- from 1, after job_checkpoint.state
  state   bytea not null,
  primary key (job_id, save_id, part)
);

delete from job_checkpoint where length(state) > 500 << 20;
alter table job_checkpoint add constraint readable check (length(state) <= 500 << 20);

alter table job_best alter result set storage external;
alter table job_checkpoint_part alter state set storage external;

-- The progress of a job that the first release solved has its answer's length. Where that is 0, the
-- first bytes of the result tell an empty answer (feasible = true, and no length) from none.
update job set answer = case when substring(result for 2) = '\x0801' then '\x0801' else '' end::bytea
from job_result
where job_id = id and page = 1 and substring(result for 3) <> '\x080110';

create index job_short_id on job (right(id::text, 8));

create function batch_label(labels text[]) returns text language sql immutable strict
as $$ select label from unnest(labels) label where starts_with(label, 'batch=') $$;

create index job_batch on job (owner, batch_label(labels), position) where labels <> '{}';

-- Whether an owner may store this many more bytes. The lock lasts until the commit, so the answer
-- is exact. A job's row and index entries count as 1 KiB.
create function quota_has_room(job_owner text, more bigint, quota bigint) returns boolean
language plpgsql volatile as $$
begin
  if quota = 0 then
    return true;
  end if;
  perform pg_advisory_xact_lock(hashtext('clcs queue'), hashtext(job_owner));
  return quota >= more + (
    select coalesce(sum(bytes), 0)
    from job join (
      select job_id, 1024 + length(problem) as bytes from job_problem
      union all select job_id, length(result) from job_result
      union all select job_id, length(result) from job_best
    ) stored on job_id = id
    where owner = job_owner);
end $$;
