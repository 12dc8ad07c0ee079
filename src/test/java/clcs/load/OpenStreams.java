package clcs.load;

import clcs.testing.Calls;
import clcs.testing.Cli;
import clcs.testing.Requests;
import clcs.testing.TestServer;
import clcs.v1.Job;
import clcs.v1.JobState;
import clcs.v1.SubmitRequest;
import com.google.common.collect.Iterators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Holds a thousand progress streams open: half on one running job, and half on a job each. */
record OpenStreams(TestServer server) {
  private static final int STREAMS = 1000;

  void measure() throws Exception {
    Calls calls = Calls.to(server);
    SubmitRequest.Builder endless = Requests.slow(200);
    List<Job> jobs = Stream.generate(() -> calls.submit(endless)).limit(STREAMS / 2).toList();
    long before = heapMib();
    List<Iterator<Job>> streams = new ArrayList<>();
    jobs.forEach(job -> streams.add(calls.watch(job)));
    List<Iterator<Job>> live =
        Stream.generate(() -> calls.watch(jobs.get(0))).limit(STREAMS / 2).toList();
    streams.addAll(live);
    streams.forEach(Iterator::next);
    for (int update = 0; update < 8; update++) {
      live.forEach(Iterator::next);
    }
    long open = heapMib();

    for (int index = jobs.size() - 1; index >= 0; index--) {
      calls.cancel(jobs.get(index));
    }
    long ended =
        streams.stream()
            .filter(stream -> Iterators.getLast(stream).getState() == JobState.JOB_STATE_CANCELLED)
            .count();
    LoadBenchmark.print(
        STREAMS + " open progress streams",
        "live heap %d MiB, from %d MiB; %d saw the final state",
        open,
        before,
        ended);
  }

  private long heapMib() throws Exception {
    Cli.program(Path.of(System.getProperty("java.home"), "bin", "jcmd"), server.pid(), "GC.run")
        .run()
        .exited(0);
    double bytes =
        server
            .get("/q/metrics")
            .body()
            .lines()
            .filter(line -> line.startsWith("jvm_memory_used_bytes{area=\"heap\""))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
            .sum();
    return (long) bytes >> 20;
  }
}
