package dev.pollard.html.net;

import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate for this machine, made once for all tests. */
final class Certificates {
  /** Presents the certificate, and trusts nothing else. */
  static final SSLContext CONTEXT = create();

  private Certificates() {}

  static RawServer server(String protocol, RawServer.Handler handler) throws IOException {
    SSLServerSocket listener =
        (SSLServerSocket) CONTEXT.getServerSocketFactory().createServerSocket();
    SSLParameters parameters = listener.getSSLParameters();
    parameters.setApplicationProtocols(new String[] {protocol});
    listener.setSSLParameters(parameters);
    return new RawServer(listener, handler);
  }

  static HttpLoader.Builder trusting() {
    return HttpLoader.builder().sslContext(CONTEXT);
  }

  private static SSLContext create() {
    try {
      Path folder = Files.createTempDirectory("pollard-tls");
      Path file = folder.resolve("keys.p12");
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
      command.addAll(
          List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-storepass", "changeit"));
      command.addAll(
          List.of("-ext", "SAN=ip:127.0.0.1,dns:*.shop.localhost", "-keystore", file.toString()));
      new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream().readAllBytes();
      KeyStore store = KeyStore.getInstance(file.toFile(), "changeit".toCharArray());
      Files.delete(file);
      Files.delete(folder);
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(store, "changeit".toCharArray());
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
