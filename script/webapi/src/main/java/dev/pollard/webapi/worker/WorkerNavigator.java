package dev.pollard.webapi.worker;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webapi.global.BrowserFacts;

/** What a worker is told about its browser. */
public final class WorkerNavigator extends BrowserFacts {
  WorkerNavigator(Environment environment) {
    super(environment.options());
  }
}
