package dev.pollard.webapi.worker;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Locale;

/** The <a href="https://html.spec.whatwg.org/#worker-locations">URL</a> of a worker's script. */
public final class WorkerLocation extends PlatformObject {
  private final Environment environment;

  WorkerLocation(Environment environment) {
    this.environment = environment;
  }

  public String getHref() {
    return environment.baseUrl().href();
  }

  public String getOrigin() {
    return Origin.of(getHref()).toString();
  }

  /** The part that an attribute such as {@code pathname} names. */
  public static String get(WorkerLocation location, String attribute) {
    return UrlPart.valueOf(attribute.toUpperCase(Locale.ROOT)).get(location.environment.baseUrl());
  }
}
