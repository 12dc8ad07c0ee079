-- Processes of revisions 0 and 1 may still be running on this database, so nothing here renames or
-- reorders what their statements use. Until this commits they wait, so V4 does what it can later.
lock table job, job_problem;

alter table job add scored boolean not null default false;

-- Null where the process that accepted the problem was older than this table: see raise_revision.
alter table job_problem add revision integer;

-- The protobuf varint at an offset from 0, and the offset after it.
create function read_varint(bytes bytea, start integer, out value bigint, out after integer)
language plpgsql immutable strict as $$
declare
  byte integer := 128;
begin
  value := 0;
  after := start;
  while byte >= 128 loop
    byte := get_byte(bytes, after);
    value := value | ((byte & 127)::bigint << 7 * (after - start));
    after := after + 1;
  end loop;
end $$;

-- The fields of a protobuf message: each number, with the value of a varint or else the place and
-- size of its bytes. It reads only the fields' heads, so a long sequence is never fetched.
create function read_fields(message bytea)
returns table (number bigint, value bigint, start integer)
language plpgsql immutable strict as $$
declare
  head bytea;
  tag bigint;
  used integer;
  next_field integer := 1;
begin
  while next_field <= length(message) loop
    head := substring(message from next_field for 20);
    select * into tag, used from read_varint(head, 0);
    number := tag >> 3;
    if tag & 7 not in (0, 2) then
      -- No field of a problem has another wire type. A worker will refuse this one as unknown.
      number := 0;
      return next;
      return;
    end if;
    select * into value, used from read_varint(head, used);
    start := next_field + used;
    next_field := start + case tag & 7 when 2 then value else 0 end;
    return next;
  end loop;
end $$;

-- The oldest revision whose workers may solve a clcs.v1.Problem: Revisions.neededToSolve, by the
-- numbers of problem.proto. An unknown field counts as the newest.
create function problem_revision(problem bytea) returns integer
language plpgsql immutable strict cost 10000 as $$
declare
  field record;
  part record;
  needed integer := 0;
  kinds bigint[] := '{}';
begin
  for field in select * from read_fields(problem) loop
    if field.number = 3 then -- constraints
      for part in
        select * from read_fields(substring(problem from field.start for field.value::integer))
      loop
        if part.number = 1 then -- kind
          kinds := kinds || part.value;
        end if;
        needed := greatest(needed, case part.number
          when 1 then (part.value > 4)::integer -- an anchor
          when 2 then 0 -- pattern
          when 3 then (part.value > 1)::integer -- syntax
          when 4 then (part.value <> 0)::integer -- both_strands
          when 5 then 1 -- weight
          when 6 then 1 -- intervals
          when 7 then 2 * (part.value <> 0)::integer -- mismatches
          else 2 end);
      end loop;
    elsif field.number in (4, 5) then -- ordered, ambiguity
      needed := greatest(needed, (field.value <> 0)::integer);
    elsif field.number not in (1, 2) then -- all but x and y
      needed := 2;
    end if;
  end loop;
  -- A worker of revision 1 can prove a wrong answer to an anchor beside a required substring.
  return case when kinds && '{5,6}' and kinds && '{1}' then 2 else needed end;
end $$;

-- Gives a job the revision that its problem needs, which keeps older workers from it.
create function raise_revision(target uuid) returns void language sql as $$
  update job set revision = greatest(job.revision, needed), ready_time = ready_time,
      scored = exists (select from read_fields(problem) where number = 6)
  from job_problem, problem_revision(problem) needed
  where id = target and job_id = id and job.revision < needed
$$;

-- An API process of revision 0 stores the fields that it does not know, and one of revision 1 does
-- not know which problems its own workers get wrong.
create function raise_revision() returns trigger language plpgsql as $$
begin
  perform raise_revision(new.job_id);
  return null;
end $$;

create trigger raise_revision after insert on job_problem for each row
when (new.revision is null) execute function raise_revision();

-- Queues a job as if it were new, in its old place, and forgets all that workers have found. If it
-- is running, its worker's writes are refused from now on.
create function solve_again(target uuid) returns void language sql as $$
  select raise_revision(target);
  update job set state = 'QUEUED', attempt = 0, lease_end_time = null, run_millis = 0,
      progress = '', fraction = 0, end_time = null, expire_time = null, failure_reason = null,
      failure_message = null, answer = null, best_answer = null, best_score = null,
      labels = array_remove(labels, 'recheck=anchors')
  where id = target;
  delete from job_result where job_id = target;
  delete from job_best where job_id = target;
  delete from job_checkpoint where job_id = target;
  delete from job_checkpoint_part where job_id = target;
$$;

select solve_again(id) from job join job_problem on job_id = id
where state in ('QUEUED', 'RUNNING') and job.revision < problem_revision(problem);

-- A list of batches reads this, and not their jobs. There is a row for each state that has any.
create table batch (
  owner  text collate "C",
  label  text,
  state  text,
  jobs   integer not null,
  newest bigint not null, -- the last of their positions
  primary key (owner, label, state)
);

create index batch_newest on batch (state, newest);
create index batch_newest_by_owner on batch (owner, state, newest);

-- What count_batches has yet to add to that table. If each job updated its batch's row, the jobs
-- of one batch would have to commit in turn.
create table batch_change (
  owner    text collate "C" not null,
  label    text not null,
  state    text not null,
  jobs     integer not null,
  position bigint not null
);

create function note_batch_change() returns trigger language plpgsql as $$
begin
  insert into batch_change
  select * from (values
    (old.owner, batch_label(old.labels), old.state, -1, 0),
    (new.owner, batch_label(new.labels), new.state, 1, new.position)
  ) change (owner, label, state, jobs, position)
  where label is not null;
  return null;
end $$;

create trigger batch_joined after insert on job for each row
when (new.labels <> '{}') execute function note_batch_change();

create trigger batch_changed after update of state, owner, labels on job for each row
when (old.labels <> '{}' or new.labels <> '{}') execute function note_batch_change();

create trigger batch_left after delete on job for each row
when (old.labels <> '{}') execute function note_batch_change();

-- Brings the table batch up to date. One statement sees a job's change and its note together.
create function count_batches() returns void language plpgsql as $$
begin
  if not exists (select from batch_change) then
    return;
  end if;
  perform pg_advisory_xact_lock(hashtext('clcs batches'), 0);
  perform set_config('synchronous_commit', 'off', true);
  with noted as (
    delete from batch_change returning *
  ), summed as (
    select owner, label, state, sum(jobs) as more, max(position) as last
    from noted group by owner, label, state
  ), counted as materialized (
    select owner, label, state, coalesce(jobs, 0) + more as jobs, greatest(newest, last) as last
    from summed left join batch using (owner, label, state)
  ), emptied as (
    delete from batch
    where (owner, label, state) in (select owner, label, state from counted where jobs <= 0)
  )
  insert into batch
  select owner, label, state, jobs, coalesce((
    select position from job
    where job.owner = counted.owner and labels <> '{}' and batch_label(labels) = label
      and position <= last and job.state || '' = counted.state -- no use for the index of states
    order by job.owner desc, batch_label(labels) desc, position desc limit 1), 0)
  from counted where jobs > 0
  on conflict (owner, label, state) do update set jobs = excluded.jobs, newest = excluded.newest;
end $$;

-- The jobs that stand for themselves in a list of batches.
create index job_single on job (state, position) where batch_label(labels) is null;
create index job_single_by_owner on job (owner, state, position) where batch_label(labels) is null;
