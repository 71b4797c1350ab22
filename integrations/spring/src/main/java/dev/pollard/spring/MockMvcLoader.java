package dev.pollard.spring;

import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.MissingFixtureException;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.url.URL;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/**
 * Answers requests for {@code localhost} from a {@link MockMvc}, with no server and no port.
 *
 * <pre>{@code
 * WindowOptions options = WindowOptions.builder().scripts(true).loader(MockMvcLoader.of(mvc)).build();
 * Window window = Window.fromUrl("http://localhost/login", options);
 * WebDriver driver = new PollardDriver(options);
 * }</pre>
 *
 * <p>It does what a servlet container would and MockMvc does not: it keeps sessions behind a
 * cookie, reads multipart bodies, follows forwards and completes asynchronous requests. Controllers
 * run on the test's own thread, so they see its transaction and its mock user.
 *
 * <p>Other hosts have no fixture here, so {@link #orElse} can add the network or a folder for them.
 * A loader can be shared between threads and windows.
 */
public final class MockMvcLoader implements ResourceLoader {
  private static final int MAX_FORWARDS = 20;

  private final MockMvc mvc;
  private final Set<String> hosts;
  private final String contextPath;
  private final Sessions sessions = new Sessions();

  private MockMvcLoader(MockMvc mvc, Set<String> hosts, String contextPath) {
    this.mvc = Objects.requireNonNull(mvc, "mvc");
    this.hosts = hosts;
    this.contextPath = contextPath;
  }

  /** A loader for an application at the root of {@code localhost}, on any port. */
  public static MockMvcLoader of(MockMvc mvc) {
    return new MockMvcLoader(mvc, Set.of("localhost"), "");
  }

  /** A loader that answers for these hosts too. It starts with no sessions. */
  public MockMvcLoader withHosts(String... names) {
    Set<String> all = new TreeSet<>(hosts);
    Stream.of(names).map(name -> name.toLowerCase(Locale.ROOT)).forEach(all::add);
    return new MockMvcLoader(mvc, all, contextPath);
  }

  /**
   * A loader for an application below a path, such as {@code /shop}. It starts with no sessions.
   */
  public MockMvcLoader withContextPath(String path) {
    if (!path.isEmpty() && (!path.startsWith("/") || path.endsWith("/"))) {
      throw new IllegalArgumentException(
          "withContextPath: \"" + path + "\" must start with a slash, and not end with one");
    }
    return new MockMvcLoader(mvc, hosts, path);
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return finish(request, start(request));
  }

  /** Only the wait for an asynchronous controller is left to another thread. */
  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    try {
      MvcResult started = start(request);
      return started.getRequest().isAsyncStarted()
          ? finishElsewhere(request, started)
          : CompletableFuture.completedFuture(finish(request, started));
    } catch (IOException | RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private CompletableFuture<ResourceResponse> finishElsewhere(
      ResourceRequest request, MvcResult started) {
    CompletableFuture<ResourceResponse> response = new CompletableFuture<>();
    Runnable steps =
        () -> {
          try {
            response.complete(finish(request, started));
          } catch (IOException | RuntimeException | Error e) {
            response.completeExceptionally(e);
          }
        };
    Thread thread = new Thread(steps, "pollard-mockmvc");
    thread.setDaemon(true);
    thread.start();
    return response;
  }

  private MvcResult start(ResourceRequest request) throws IOException {
    URL url = request.getUrl();
    if (!hosts.contains(url.getHostname())) {
      throw new MissingFixtureException(request, "MockMvc answers only for " + hosts);
    } else if (!(url.getPathname() + "/").startsWith(contextPath + "/")) {
      throw new MissingFixtureException(request, "the application is below " + contextPath);
    }
    return perform(request, ServletRequests.of(request, contextPath, sessions::resume));
  }

  private ResourceResponse finish(ResourceRequest request, MvcResult started) throws IOException {
    MvcResult result = completed(request, started);
    List<MockHttpServletResponse> responses = new ArrayList<>(List.of(result.getResponse()));
    for (String path = forwardOf(result); path != null; path = forwardOf(result)) {
      if (responses.size() > MAX_FORWARDS) {
        throw new IOException(request + ": there are over " + MAX_FORWARDS + " forwards");
      }
      RequestBuilder next = ServletRequests.forward(request, result.getRequest(), path);
      result = completed(request, perform(request, next));
      responses.add(result.getResponse());
    }
    ResourceResponse response = toResponse(responses, request.getMethod().equals("HEAD"));
    String cookie = sessions.keep(started.getRequest(), result.getRequest());
    return cookie == null
        ? response
        : ResourceResponse.of(
            response.getStatus(),
            response.getHeaders().plus("Set-Cookie", cookie),
            response.getBody());
  }

  private static @Nullable String forwardOf(MvcResult result) {
    return result.getResponse().getForwardedUrl();
  }

  private MvcResult completed(ResourceRequest request, MvcResult started) throws IOException {
    if (!started.getRequest().isAsyncStarted()) {
      return started;
    }
    try {
      return perform(request, MockMvcRequestBuilders.asyncDispatch(started));
    } catch (IllegalStateException e) {
      throw new IOException(request + ": " + e.getMessage(), e);
    }
  }

  /** What a controller throws and nothing handles fails the request, as it fails a MockMvc test. */
  private MvcResult perform(ResourceRequest request, RequestBuilder builder) throws IOException {
    try {
      return mvc.perform(builder).andReturn();
    } catch (Exception e) {
      throw new IOException(request + ": " + e.getMessage(), e);
    }
  }

  /** The last response of a chain of forwards, with the headers that only the earlier ones set. */
  private static ResourceResponse toResponse(List<MockHttpServletResponse> chain, boolean head) {
    HeaderList headers = HeaderList.EMPTY;
    for (MockHttpServletResponse response : chain) {
      headers = headers.filter(name -> name.equals("set-cookie") || !response.containsHeader(name));
      for (String name : response.getHeaderNames()) {
        for (String value : response.getHeaders(name)) {
          headers = headers.plus(name, value);
        }
      }
    }
    MockHttpServletResponse last = chain.get(chain.size() - 1);
    return ResourceResponse.of(
        last.getStatus(), headers, head ? new byte[0] : last.getContentAsByteArray());
  }
}
