package clcs.client;

import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.NettyChannelBuilder;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A server, and whom to trust for it.
 *
 * @param authority PEM certificates to trust for TLS; null for the system's
 */
public record Target(String host, int port, boolean tls, @Nullable Path authority) {
  ManagedChannel open(NioEventLoopGroup network) {
    return NettyChannelBuilder.forAddress(host, port, credentials())
        .eventLoopGroup(network)
        .channelType(NioSocketChannel.class)
        // A stream can be silent for hours, and only pings show that its server has vanished.
        .keepAliveTime(30, TimeUnit.SECONDS)
        .keepAliveTimeout(10, TimeUnit.SECONDS)
        // GetJob returns a problem in one message, as large as it was submitted.
        .maxInboundMessageSize(Integer.MAX_VALUE)
        .build();
  }

  private ChannelCredentials credentials() {
    if (!tls) {
      return InsecureChannelCredentials.create();
    } else if (authority == null) {
      return TlsChannelCredentials.create();
    }
    try (InputStream pem = Files.newInputStream(authority)) {
      // gRPC would find a bad file only later, and without its name.
      CertificateFactory.getInstance("X.509").generateCertificate(pem);
      return TlsChannelCredentials.newBuilder().trustManager(authority.toFile()).build();
    } catch (IOException | CertificateException e) {
      throw new CallException(authority + " is not a readable file of PEM certificates.", true, "");
    }
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
