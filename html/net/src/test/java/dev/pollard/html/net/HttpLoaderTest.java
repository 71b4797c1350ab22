package dev.pollard.html.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpLoaderTest {
  private static ResourceResponse compressed(String coding, boolean raw, byte[] body)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        coding.equals("gzip")
            ? new GZIPOutputStream(bytes)
            : new DeflaterOutputStream(bytes, new Deflater(6, raw))) {
      out.write(body);
    }
    return ResourceResponse.of("text/plain", bytes.toByteArray())
        .withHeader("Content-Encoding", coding);
  }

  @Test
  void sendsMethodHeadersAndBodyAndLeavesRedirectsToItsCaller() throws IOException {
    RequestLog seen = new RequestLog(request -> ResourceResponse.redirect("/next"));
    try (LoopbackServer server = LoopbackServer.serving(seen)) {
      ResourceRequest request =
          ResourceRequest.builder(server.url("/a?q=1#f"))
              .method("put")
              .header("User-Agent", "Test/1")
              .body("é".getBytes(UTF_8))
              .build();

      ResourceResponse response = ResourceLoader.http().load(request);

      assertThat(response.getStatus()).isEqualTo(302);
      assertThat(seen.getLines()).containsExactly("PUT " + server.url("/a?q=1 -> 302"));
      assertThat(seen.getRequests().get(0).getText()).isEqualTo("é");
      assertThat(seen.getRequests().get(0).getHeaders().get("user-agent")).isEqualTo("Test/1");
    }
  }

  @ParameterizedTest
  @CsvSource({"gzip,false", "deflate,false", "deflate,true"})
  void decompresses(String coding, boolean raw) throws IOException {
    ResourceResponse packed = compressed(coding, raw, "héllo".getBytes(UTF_8));
    try (LoopbackServer server = LoopbackServer.serving(request -> packed)) {
      ResourceRequest request = ResourceRequest.get(server.url("/"));

      assertThat(ResourceLoader.http().load(request).getText()).isEqualTo("héllo");
    }
  }

  @Test
  void sizeLimitHoldsBeforeAndAfterDecompression() throws IOException {
    ResourceLoader loader = HttpLoader.builder().maxBytes(1000).build();
    ResourceResponse packed = compressed("gzip", false, new byte[1001]);
    ResourceLoader site =
        request ->
            request.getUrl().getPathname().equals("/packed")
                ? packed
                : ResourceResponse.of("text/plain", new byte[1001]);
    try (LoopbackServer server = LoopbackServer.serving(site)) {
      assertThatThrownBy(() -> loader.load(ResourceRequest.get(server.url("/plain"))))
          .hasMessage(
              "GET %s: the body is larger than the limit of 1000 bytes", server.url("/plain"));
      assertThatThrownBy(() -> loader.load(ResourceRequest.get(server.url("/packed"))))
          .hasMessageEndingWith("the body decompresses past the limit of 1000 bytes");
    }
  }

  @Test
  void timeLimitCoversTheBody() throws IOException {
    ResourceLoader loader = HttpLoader.builder().timeout(Duration.ofMillis(200)).build();
    try (LoopbackServer server =
        new LoopbackServer(exchange -> exchange.sendResponseHeaders(200, 9))) {
      assertThatThrownBy(() -> loader.load(ResourceRequest.get(server.url("/"))))
          .isInstanceOf(IOException.class)
          .hasMessageStartingWith("GET %s: no complete response within 200 ms", server.url("/"));
    }
  }

  @Test
  void proxyGetsTheRequest() throws IOException {
    ResourceLoader echo = request -> ResourceResponse.text("proxied " + request);
    try (LoopbackServer proxy = LoopbackServer.serving(echo);
        LoopbackServer site = LoopbackServer.serving(request -> ResourceResponse.text("direct"))) {
      ResourceLoader loader = HttpLoader.builder().proxy("127.0.0.1", proxy.port()).build();

      assertThat(loader.load(ResourceRequest.get(site.url("/a"))).getText())
          .isEqualTo("proxied GET " + site.url("/a"));
    }
  }
}
