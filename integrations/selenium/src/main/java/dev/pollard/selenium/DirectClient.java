package dev.pollard.selenium;

import dev.pollard.html.net.ResourceResponse;
import dev.pollard.webdriver.WebDriverEndpoint;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import org.openqa.selenium.UnsupportedCommandException;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.http.Contents;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpRequest;
import org.openqa.selenium.remote.http.HttpResponse;
import org.openqa.selenium.remote.http.WebSocket;

/** Hands Selenium's requests to an endpoint, where another client would send them over HTTP. */
final class DirectClient implements HttpClient {
  private final WebDriverEndpoint endpoint;

  private DirectClient(WebDriverEndpoint endpoint) {
    this.endpoint = endpoint;
  }

  static CommandExecutor executorFor(WebDriverEndpoint endpoint) {
    try {
      // Selenium wants an address, though nothing connects to it.
      URL address = URI.create("http://localhost").toURL();
      return new HttpCommandExecutor(new DirectClient(endpoint), address);
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public HttpResponse execute(HttpRequest request) {
    ResourceResponse answer =
        endpoint.handle(request.getMethod().name(), request.getUri(), request.contentAsString());
    HttpResponse response = new HttpResponse().setStatus(answer.getStatus());
    answer.getHeaders().forEach(header -> response.addHeader(header.getKey(), header.getValue()));
    return response.setContent(Contents.bytes(answer.getBody()));
  }

  @Override
  public WebSocket openSocket(HttpRequest request, WebSocket.Listener listener) {
    throw new UnsupportedCommandException("Pollard has neither WebDriver BiDi nor DevTools");
  }

  @Override
  public void close() {
    endpoint.close();
  }
}
