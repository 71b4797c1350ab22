package dev.pollard.spring;

import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.url.URL;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMultipartHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Turns a window's request into the one that a servlet container would hand to Spring. */
final class ServletRequests {
  private ServletRequests() {}

  /** The last argument finishes the request, once MockMvc has made it. */
  static RequestBuilder of(
      ResourceRequest request, String contextPath, Consumer<MockHttpServletRequest> finish) {
    URL url = request.getUrl();
    URL bare = new URL(url.getOrigin() + url.getPathname());
    AbstractMockHttpServletRequestBuilder<?> builder = withBody(request, bare.toURI());
    builder.contextPath(contextPath);
    // MockMvc would read a + in the query as itself, where a container reads it as a space.
    url.getSearchParams().forEach(pair -> builder.param(pair.getKey(), pair.getValue()));
    builder.header("Host", url.getHost());
    request.getHeaders().forEach(header -> builder.header(header.getKey(), header.getValue()));
    request.getHeaders().getAll("Cookie").forEach(header -> addCookies(header, builder));
    return builder.with(
        made -> {
          made.setQueryString(url.getSearch().isEmpty() ? null : url.getSearch().substring(1));
          if (url.getProtocol().equals("https:")) {
            made.setSecure(true);
            made.setServerPort(url.getPort().isEmpty() ? 443 : Integer.parseInt(url.getPort()));
          }
          finish.accept(made);
          return made;
        });
  }

  /** The request again, for the path that the application has forwarded it to. */
  static RequestBuilder forward(ResourceRequest request, MockHttpServletRequest from, String path) {
    String reference = path.startsWith("/") ? from.getContextPath() + path : path;
    URL target = new URL(reference, from.getRequestURL().toString());
    request
        .getUrl()
        .getSearchParams()
        .forEach(pair -> target.getSearchParams().append(pair.getKey(), pair.getValue()));
    return of(
        request.toBuilder().url(target.getHref()).build(),
        from.getContextPath(),
        made -> {
          made.setDispatcherType(DispatcherType.FORWARD);
          made.setAttribute(RequestDispatcher.FORWARD_REQUEST_URI, from.getRequestURI());
          // Spring's own attributes say how it has routed the first request.
          Collections.list(from.getAttributeNames()).stream()
              .filter(name -> !name.startsWith("org.springframework."))
              .forEach(name -> made.setAttribute(name, from.getAttribute(name)));
          Optional.ofNullable(from.getSession(false)).ifPresent(made::setSession);
        });
  }

  private static AbstractMockHttpServletRequestBuilder<?> withBody(
      ResourceRequest request, URI uri) {
    HttpMethod method = HttpMethod.valueOf(request.getMethod());
    String type = Objects.requireNonNullElse(request.getHeaders().get("Content-Type"), "");
    byte[] body = request.getBody();
    if (!type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      MockHttpServletRequestBuilder plain = MockMvcRequestBuilders.request(method, uri);
      return body.length == 0 ? plain : plain.content(body);
    }
    MockMultipartHttpServletRequestBuilder multipart =
        MockMvcRequestBuilders.multipart(method, uri);
    MultipartBody.read(type, body).forEach(multipart::part);
    return multipart;
  }

  private static void addCookies(String header, AbstractMockHttpServletRequestBuilder<?> builder) {
    for (String pair : header.split("; ", -1)) {
      int equals = pair.indexOf('=');
      // Like a container, this passes over a cookie whose name the servlet API would refuse.
      if (equals > 0 && pair.substring(0, equals).matches("[\\w!#$%&'*+.^`|~-]+")) {
        builder.cookie(new Cookie(pair.substring(0, equals), pair.substring(equals + 1)));
      }
    }
  }
}
