package dev.pollard.webapi.fetchapi;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.url.UrlRecord;

/** Resolves the URLs that script passes to the fetch API, whose queries are always in UTF-8. */
final class ApiUrls {
  private ApiUrls() {}

  static UrlRecord parse(String operation, Environment environment, String input) {
    return UrlRecord.require(operation, input, environment.baseUrl());
  }
}
