package clcs.api;

import clcs.v1.ListJobsResponse;

/** A page of jobs and the overview, at one moment. */
public record Snapshot(ListJobsResponse page, Overview overview) {}
