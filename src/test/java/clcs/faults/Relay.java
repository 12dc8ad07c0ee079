package clcs.faults;

import clcs.testing.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/** Stands between a server and its database, and can make the open connections go silent. */
final class Relay implements AutoCloseable {
  private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final Set<Socket> silent = ConcurrentHashMap.newKeySet();
  private final TestDatabase target;
  private final int targetPort;

  Relay(TestDatabase target) throws IOException {
    this.target = target;
    targetPort = URI.create(target.url()).getPort();
    background(this::accept);
  }

  /** The database as it is reached through this relay. */
  TestDatabase database() {
    String url = target.urlWithoutLogin().replace(":" + targetPort, ":" + door.getLocalPort());
    return new TestDatabase(url, target.user(), target.password());
  }

  /** As in a failover: old connections neither answer nor close, and new ones work. */
  void silence() {
    silent.addAll(sockets);
  }

  private Void accept() throws IOException {
    while (true) {
      Socket client = door.accept();
      Socket server = new Socket(InetAddress.getLoopbackAddress(), targetPort);
      sockets.addAll(List.of(client, server));
      background(() -> pass(client, server));
      background(() -> pass(server, client));
    }
  }

  private Void pass(Socket from, Socket to) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
      if (silent.contains(from)) {
        return null;
      }
      to.getOutputStream().write(buffer, 0, count);
    }
    to.close();
    return null;
  }

  /** The work ends with an exception when its socket closes. */
  private static void background(Callable<Void> work) {
    Thread thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    door.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
