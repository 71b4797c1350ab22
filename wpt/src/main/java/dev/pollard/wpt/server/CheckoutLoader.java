package dev.pollard.wpt.server;

import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.MissingFixtureException;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;

/** Answers requests to WPT's host names from a checkout, and fails every other request. */
public final class CheckoutLoader implements ResourceLoader {
  private final FileHandler files;

  /** The reporter is the script to serve as {@code testharnessreport.js}. */
  public CheckoutLoader(Checkout checkout, String reporter) {
    files = new FileHandler(checkout, reporter);
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    if (!Hosts.includes(request.getUrl().getHostname())) {
      throw new MissingFixtureException(request, "only the checkout's hosts exist");
    }
    Reply reply = files.handle(request.getUrl());
    return ResourceResponse.of(reply.status, HeaderList.of(reply.headers), reply.body);
  }
}
