package clcs.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.SERVER_SENT_EVENTS;

import clcs.api.Caller;
import clcs.api.Failures;
import clcs.api.Jobs;
import clcs.api.Overview;
import clcs.v1.ListJobsRequest;
import clcs.v1.StreamProgressResponse;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.Optional;

/** What is happening now: the overview, and the streams of server-sent events. */
@Path("/v1")
@Blocking
class LiveRoutes {
  /** Keeps proxies from closing a quiet stream, and lets clients notice a dead one. */
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(10);

  private final Jobs jobs;
  private final SecurityIdentity identity;

  LiveRoutes(Jobs jobs, SecurityIdentity identity) {
    this.jobs = jobs;
    this.identity = identity;
  }

  @GET
  @Path("/overview")
  @Produces(APPLICATION_JSON)
  public String overview() {
    return json(jobs.overview(Caller.of(identity)));
  }

  @GET
  @Path("/events")
  @Produces(SERVER_SENT_EVENTS)
  public Multi<OutboundSseEvent> events(UriInfo uri, Sse sse) {
    var request = ProtoJson.mergeQuery(uri, ListJobsRequest.newBuilder());
    return stream(
        sse,
        jobs.feed(Caller.of(identity), request.build())
            .map(
                now ->
                    "{\"page\":%s,\"overview\":%s}"
                        .formatted(ProtoJson.print(now.page()), json(now.overview()))));
  }

  @GET
  @Path("/jobs/{id}/progress")
  @Produces(SERVER_SENT_EVENTS)
  public Multi<OutboundSseEvent> progress(@PathParam("id") String id, Sse sse) {
    return stream(
        sse,
        jobs.watch(Caller.of(identity), id)
            .map(job -> ProtoJson.print(StreamProgressResponse.newBuilder().setJob(job).build())));
  }

  private static String json(Overview overview) {
    return "{\"queued\":%s,\"running\":%s,\"workers\":%s}"
        .formatted(overview.queued(), overview.running(), overview.workers());
  }

  private static Multi<OutboundSseEvent> stream(Sse sse, Multi<String> messages) {
    // The ticks never end, so an empty value marks the end of the messages.
    Multi<Optional<OutboundSseEvent>> events =
        messages
            .map(sse::newEvent)
            .onFailure()
            .recoverWithItem(
                failure ->
                    sse.newEvent("refusal", ProtoJson.print(Failures.refusal(failure).toStatus())))
            .map(Optional::of)
            .onCompletion()
            .continueWith(Optional.empty());
    Multi<Optional<OutboundSseEvent>> ticks =
        Multi.createFrom()
            .ticks()
            .startingAfter(KEEP_ALIVE)
            .every(KEEP_ALIVE)
            .onOverflow()
            .drop()
            .map(tick -> Optional.of(sse.newEventBuilder().comment("keep-alive").build()));
    // One request at a time, so that a slow reader gets the latest value and not a backlog.
    return Multi.createBy()
        .merging()
        .withRequests(1)
        .streams(events, ticks)
        .select()
        .first(Optional::isPresent)
        .map(Optional::orElseThrow);
  }
}
