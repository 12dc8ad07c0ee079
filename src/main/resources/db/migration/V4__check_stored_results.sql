-- This reads every job, so it takes no lock that would keep running processes from the tables.

-- A worker of revision 0 ignored what it did not know, and so answered another question. It stored
-- no answer in brief, except that V2 added those of no length.
select solve_again(id) from job join job_problem on job_id = id
where job.revision = 0 and state = 'SUCCEEDED' and coalesce(length(answer), 0) <= 2
  and problem_revision(problem) > 0;

-- Most of these answers and bounds are right, so they stay, with a label to find them by.
update job set labels = labels || 'recheck=anchors'::text
from job_problem
where job_id = id and job.revision = 1 and constraint_count > 1
  and (state = 'SUCCEEDED' or end_time is not null and best_answer is not null)
  and problem_revision(problem) = 2;

-- The count includes every change that has been noted so far.
with noted as (delete from batch_change)
insert into batch
select owner, batch_label(labels), state, count(*), max(position) from job
where labels <> '{}' and batch_label(labels) is not null
group by 1, 2, 3;

analyze batch;
