package dev.pollard.html.internal.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchRequest.Credentials;
import dev.pollard.html.internal.fetch.FetchRequest.Mode;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.CookieJar;
import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FetchTest {
  private static final String PAGE = "https://a.test/dir/page?q#f";
  private static final ResourceResponse OK = ResourceResponse.text("ok");

  private final CookieJar jar = new CookieJar();
  private final Fixtures.Builder site = Fixtures.builder("https://a.test/");
  private final RequestLog log =
      new RequestLog(ResourceLoader.files().orElse(request -> site.build().load(request)));
  private ResourceLoader loader = log;
  private long now = 0;

  private Network network() {
    return new Network(loader, jar, "Test/1", List.of("de", "en"), 3, false, () -> now);
  }

  private static FetchClient page(String url) {
    Origin origin = Origin.of(url);
    return new FetchClient(origin, UrlRecord.parse(url), origin, ReferrerPolicy.UNSET);
  }

  private static FetchRequest request(String url, String destination) {
    return new FetchRequest(UrlRecord.parse(url, UrlRecord.parse(PAGE)), destination);
  }

  private static FetchRequest cors(String url) {
    return request(url, "").crossOrigin("anonymous");
  }

  private FetchResponse fetch(FetchRequest request) throws IOException {
    return ChainedFuture.await(network().fetch(request, page(PAGE)));
  }

  private List<String> sent(String header) {
    return log.getRequests().stream().map(request -> request.getHeaders().get(header)).toList();
  }

  @Test
  void postBecomesGetAndCarriesTheNewCookieThroughRedirect() throws IOException {
    site.on("POST", "/in", r -> ResourceResponse.redirect("/é").withHeader("Set-Cookie", "s=1"));
    site.get("/é", OK);

    FetchResponse response = fetch(request("/in#top", "document").post("text/plain", new byte[1]));

    assertThat(response.url()).hasToString("https://a.test/%C3%A9#top");
    assertThat(sent("Cookie")).containsExactly(null, "s=1");
    assertThat(sent("Content-Type")).containsExactly("text/plain", null);
    assertThat(sent("Origin")).containsExactly("https://a.test", null);
    assertThat(sent("Accept-Language")).containsOnly("de,en;q=0.9");
  }

  @Test
  void anotherOriginLearnsNeitherPathNorAuthorization() throws IOException {
    site.get("/", ResourceResponse.redirect("https://b.test/")).get("https://b.test/", OK);

    fetch(request("/", "").headers(HeaderList.EMPTY.plus("Authorization", "x")));

    assertThat(sent("Referer")).containsExactly("https://a.test/dir/page?q", "https://a.test/");
    assertThat(sent("Authorization")).containsExactly("x", null);
  }

  @Test
  void redirectLoopEndsAtTheLimit() {
    site.get("/", ResourceResponse.redirect("/"));

    assertThatThrownBy(() -> fetch(request("/", "")))
        .hasMessage("GET https://a.test/: more than 3 redirects");
  }

  @Test
  void policySeesWhereRedirectLeads() {
    site.get("/", ResourceResponse.redirect("https://b.test/")).get("https://b.test/", OK);
    loader = log.allowing(request -> request.getUrl().getHost().equals("a.test"));

    assertThatThrownBy(() -> fetch(request("/", "")))
        .hasMessageStartingWith("GET https://b.test/: denied");
    assertThat(log.getRequests()).hasSize(1);
  }

  @Test
  void cancellingReachesTheLoader() {
    CompletableFuture<ResourceResponse> pending = new CompletableFuture<>();
    loader =
        new ResourceLoader() {
          @Override
          public ResourceResponse load(ResourceRequest request) {
            return pending.join();
          }

          @Override
          public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
            return pending;
          }
        };

    network().fetch(request("/", ""), null).cancel(true);

    assertThat(pending).isCancelled();
  }

  @Test
  void corsNeedsLeaveAndHidesHeaders() throws IOException {
    site.get("https://b.test/closed", OK);
    site.get("https://b.test/open", OK.withHeader("Access-Control-Allow-Origin", "*"));

    assertThat(fetch(cors("https://b.test/open")).readableHeaders())
        .hasToString("Content-Type: text/plain;charset=utf-8");
    assertThat(fetch(request("https://b.test/closed", "script")).isOpaque()).isTrue();
    assertThatThrownBy(() -> fetch(cors("https://b.test/closed"))).hasMessageContaining("CORS");
    assertThatThrownBy(() -> fetch(cors("https://b.test/open").credentials(Credentials.INCLUDE)))
        .hasMessageContaining("CORS");
    assertThatThrownBy(() -> fetch(cors("https://b.test/open").mode(Mode.SAME_ORIGIN)))
        .hasMessageContaining("same-origin");
  }

  @Test
  void redirectBackHomeIsStillCrossOrigin() {
    site.get("/secret", OK);
    site.get(
        "https://b.test/",
        ResourceResponse.redirect("https://a.test/secret")
            .withHeader("Access-Control-Allow-Origin", "*"));

    assertThatThrownBy(() -> fetch(cors("https://b.test/")))
        .hasMessageEndingWith("does not name null");
  }

  @Test
  void unsafeRequestIsSentOnlyAfterItsPreflight() throws IOException {
    ResourceResponse open = OK.withHeader("Access-Control-Allow-Origin", "https://a.test");
    site.on(
        "OPTIONS", "https://b.test/", r -> open.withHeader("Access-Control-Allow-Methods", "PUT"));
    site.on("PUT", "https://b.test/", r -> open);

    fetch(cors("https://b.test/").method("PUT"));
    assertThatThrownBy(() -> fetch(cors("https://b.test/").post("application/json", new byte[0])))
        .hasMessageEndingWith("Access-Control-Allow-Headers does not name content-type");

    assertThat(log.getRequests())
        .extracting(ResourceRequest::getMethod)
        .containsExactly("OPTIONS", "PUT", "OPTIONS");
  }

  @ParameterizedTest
  @CsvSource({
    "https://www.a.test/, script, strict=1; lax=1; none=1; plain=1",
    "https://b.test/, document, lax=1; none=1; plain=1",
    "https://b.test/, iframe, none=1"
  })
  void sameSiteDecidesWhichCookiesGo(String url, String destination, String cookies)
      throws IOException {
    site.get(url, OK);
    for (String sameSite : List.of("strict", "lax", "none", "plain")) {
      jar.set(url, sameSite + "=1; Secure; SameSite=" + sameSite);
    }

    fetch(request(url, destination));

    assertThat(sent("Cookie")).containsExactly(cookies);
  }

  @Test
  void scriptNeitherReadsNorReplacesHttpOnlyCookie() {
    jar.set("https://a.test/", "s=1; HttpOnly");
    network().writeCookie(page(PAGE), "s=2; Path=/");
    network().writeCookie(page(PAGE), "t=é");

    assertThat(network().readCookies(page(PAGE))).isEqualTo("t=é");
    assertThat(jar.getCookies()).hasToString("[s=1, t=é]");
  }

  @Test
  void expiresCountsFromTheServersDateOnTheWindowsClock() throws IOException {
    site.get(
        "/",
        OK.withHeader("Date", "Mon, 01 Jan 2001 00:00:00 GMT")
            .withHeader("Set-Cookie", "a=1; Expires=Mon, 01 Jan 2001 00:01:00 GMT"));
    fetch(request("/", ""));

    now = 59_999;
    assertThat(network().readCookies(page(PAGE))).isEqualTo("a=1");
    now = 60_000;
    assertThat(network().readCookies(page(PAGE))).isEmpty();
  }

  @Test
  void webPageReadsNoFileEvenByRedirect(@TempDir Path folder) throws IOException {
    String file = UrlRecord.of(Files.writeString(folder.resolve("a.txt"), "x")).href();
    site.get("/", ResourceResponse.redirect(file));

    assertThatThrownBy(() -> fetch(request(file, "iframe")))
        .hasMessageContaining("only a local page");
    assertThatThrownBy(() -> fetch(request("/", "document"))).hasMessageEndingWith("no HTTP URL");
  }

  @ParameterizedTest
  @CsvSource({"sub/in.txt,true", "../out.txt,false", "..%2Fout.txt,false", "link.txt,false"})
  void localPageReadsOnlyBelowItsFolder(String path, boolean allowed, @TempDir Path folder)
      throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("site/sub")).resolve("in.txt"), "in");
    Files.createSymbolicLink(
        folder.resolve("site/link.txt"), Files.writeString(folder.resolve("out.txt"), "out"));
    UrlRecord local = UrlRecord.of(folder.resolve("site/page.html"));

    CompletableFuture<FetchResponse> response =
        network().fetch(new FetchRequest(UrlRecord.parse(path, local), ""), page(local.href()));

    assertThat(response.isCompletedExceptionally()).isEqualTo(!allowed);
    assertThat(log.getRequests()).hasSize(allowed ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data:,a%20b?c#d | text/plain;charset=US-ASCII | a b?c",
        "data:;charset=utf-8; BASE64,w6 k | text/plain;charset=utf-8 | é"
      })
  void dataUrlNeedsNoLoader(String url, String type, String text) throws IOException {
    FetchResponse response = fetch(cors(url));

    assertThat(response.mimeType()).hasToString(type);
    assertThat(response.text(Encoding.UTF_8)).isEqualTo(text);
    assertThat(log.getRequests()).isEmpty();
  }

  @Test
  void scriptMustMatchItsIntegrityAndType() throws IOException {
    site.script("/a.js", "").get("/b.js", OK.withHeader("X-Content-Type-Options", "nosniff"));
    String hash = "sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=";

    assertThat(fetch(request("/a.js", "script").integrity(hash)).isOk()).isTrue();
    assertThatThrownBy(() -> fetch(request("/a.js", "script").integrity(hash + " sha512-AAAA")))
        .hasMessageContaining("integrity");
    assertThatThrownBy(() -> fetch(request("/b.js", "script")))
        .hasMessageEndingWith("is no script");
  }

  @Test
  void credentialsInUrlAnswerChallenge() throws IOException {
    site.on(
        "GET", "/", r -> r.getHeaders().has("Authorization") ? OK : ResourceResponse.status(401));

    assertThat(fetch(request("https://u:p@a.test/", "document")).status()).isEqualTo(200);
    assertThat(sent("Authorization")).containsExactly(null, "Basic dTpw");
  }

  @Test
  void clearingTheJarForgetsLoginsAndCachedResponses() throws IOException {
    site.on(
        "GET",
        "/me.js",
        r ->
            r.getHeaders().has("Authorization")
                ? OK.withHeader("Cache-Control", "max-age=99")
                : ResourceResponse.status(401));
    Network network = new Network(loader, jar, "Test/1", List.of("en"), 3, true, () -> now);
    assertThat(
            network
                .fetch(request("https://ann:pw@a.test/me.js", "script"), page(PAGE))
                .join()
                .status())
        .isEqualTo(200);

    jar.clear();

    assertThat(network.fetch(request("/me.js", "script"), page(PAGE)).join().status())
        .isEqualTo(401);
  }
}
