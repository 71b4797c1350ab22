package dev.pollard.html.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxyTest {
  private static final String DEMAND =
      "HTTP/1.1 407 Who\r\nProxy-Authenticate: %s\r\nContent-Length: 0\r\n\r\n";

  private final List<String> seen = new CopyOnWriteArrayList<>();

  private static String get(String proxy, String url) throws IOException {
    return Certificates.trusting().proxy(proxy).build().load(ResourceRequest.get(url)).getText();
  }

  /** A SOCKS5 proxy that wants a login, and connects every request to the target. */
  private RawServer socks(RawServer target) throws IOException {
    return new RawServer(
        client -> {
          client.read(client.in().readShort() & 0xFF);
          client.write("\5\2");
          String login =
              client.read(client.in().readShort() & 0xFF) + ":" + client.read(client.in().read());
          client.write(login.equals("ann:p@ss") ? "\1\0" : "\1\1");
          boolean byName = client.read(4).equals("\5\1\0\3");
          seen.add(
              client.read(byName ? client.in().read() : 4) + ":" + client.in().readUnsignedShort());
          client.write("\5\0\0\1\0\0\0\0\0\0");
          client.relayTo(target);
        });
  }

  @Test
  void socksProxyGetsTheLoginAndLooksUpTheName() throws IOException {
    try (RawServer site = RawServer.answering(RawServer.ok("text/plain", "hello"));
        RawServer proxy = socks(site)) {
      String address = "127.0.0.1:" + proxy.port();

      assertThat(get("socks5://ann:p%40ss@" + address, "http://shop.localhost:81/"))
          .isEqualTo("hello");
      assertThat(seen).containsExactly("shop.localhost:81");
      assertThatThrownBy(() -> get("socks5://ann:wrong@" + address, site.url("/")))
          .hasMessage(
              "GET %s: the proxy %s cannot be used: it refused the user name and password",
              site.url("/"), address);
      assertThat(site.connections()).isOne();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Basic realm=x|Basic YW5uOnB3", "Digest realm=x, nonce=n|Digest username=\"ann\""})
  void tunnelGetsTheLoginAndTheSiteDoesNot(String challenge, String answer) throws IOException {
    RawServer.Handler headerNames =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 100);
          Http2Peer.Received request = peer.next();
          peer.answer(request, new TreeSet<>(request.headers().keySet()).toString());
          connection.hold();
        };
    try (RawServer site = Certificates.server("h2", headerNames);
        RawServer proxy =
            new RawServer(
                client -> {
                  String request = client.readRequest();
                  if (request.contains("Proxy-Authorization: " + answer)) {
                    seen.add(request.lines().findFirst().orElseThrow());
                    client.write("HTTP/1.0 200 Connected\r\n\r\n");
                    client.relayTo(site);
                  } else {
                    client.write(DEMAND.formatted(challenge));
                  }
                })) {
      assertThat(get("ann:pw@127.0.0.1:" + proxy.port(), "https://a.shop.localhost/"))
          .isEqualTo("[:authority, :method, :path, :scheme, accept-encoding]");
      assertThat(seen).containsExactly("CONNECT a.shop.localhost:443 HTTP/1.1");
      assertThatThrownBy(() -> get(proxy.url(""), "https://a.shop.localhost/"))
          .hasMessageEndingWith("it needs a user name and password");
    }
  }

  @Test
  void plainRequestGoesToTheProxyWholeAndAnswersItsChallenge() throws IOException {
    RawServer.Handler handler =
        client -> {
          String request = client.readRequest();
          client.write(
              request.contains("Digest")
                  ? RawServer.ok("text/plain", request)
                  : DEMAND.formatted("Digest nonce=n"));
        };
    try (RawServer proxy = Certificates.server("http/1.1", handler)) {
      assertThat(get("https://ann:pw@127.0.0.1:" + proxy.port(), "http://shop.localhost/a?b"))
          .startsWith("GET http://shop.localhost/a?b HTTP/1.1\r\nHost: shop.localhost\r\n")
          .contains("uri=\"http://shop.localhost/a?b\"");
    }
  }

  @ParameterizedTest
  @CsvSource({"HTTP", "SOCKS"})
  void proxyThatCannotBeUsedIsNeverBypassed(Proxy.Type type) throws IOException {
    try (RawServer site = RawServer.answering(RawServer.ok("text/plain", "direct"));
        RawServer broken = new RawServer(connection -> {})) {
      ProxySelector selector =
          new ProxySelector() {
            @Override
            public List<Proxy> select(URI uri) {
              return List.of(
                  new Proxy(type, InetSocketAddress.createUnresolved("127.0.0.1", broken.port())),
                  Proxy.NO_PROXY);
            }

            @Override
            public void connectFailed(URI uri, SocketAddress address, IOException failure) {}
          };
      HttpLoader loader = HttpLoader.builder().proxy(selector).build();

      assertThatThrownBy(() -> loader.load(ResourceRequest.get(site.url("/"))))
          .hasMessageContaining("the proxy 127.0.0.1:" + broken.port() + " cannot be used");
      assertThat(site.connections()).isZero();
    }
  }

  @Test
  void badProxyUrlIsRefusedWithoutItsPassword() {
    assertThatThrownBy(() -> HttpLoader.builder().proxy("ftp://ann:secret@host"))
        .hasMessage("proxy: the scheme must be http, https or socks5, not ftp");
    assertThatThrownBy(() -> HttpLoader.builder().proxy("http://ann:secret@"))
        .hasMessageNotContaining("secret");
  }

  @Test
  void proxyHeaderOfARequestGoesToTheProxyAndNeverToTheSite() throws IOException {
    RawServer.Handler echo =
        connection -> connection.write(RawServer.ok("text/plain", connection.readRequest()));
    try (RawServer site = Certificates.server("http/1.1", echo);
        RawServer proxy =
            new RawServer(
                client -> {
                  seen.add(client.readRequest());
                  client.write("HTTP/1.1 200 Connected\r\n\r\n");
                  client.relayTo(site);
                })) {
      ResourceRequest request =
          ResourceRequest.builder("https://a.shop.localhost:" + site.port())
              .header("Proxy-Authorization", "Bearer secret")
              .build();

      assertThat(Certificates.trusting().proxy(proxy.url("")).build().load(request).getText())
          .startsWith("GET /")
          .doesNotContain("secret");
      assertThat(seen).singleElement().asString().contains("Proxy-Authorization: Bearer secret");
      assertThat(Certificates.trusting().build().load(request).getText())
          .startsWith("GET /")
          .doesNotContain("secret");
    }
  }
}
