package dev.pollard.html.internal.browsing;

import dev.pollard.events.internal.Events;
import dev.pollard.html.events.ErrorEvent;
import dev.pollard.html.events.ErrorEventInit;
import dev.pollard.html.events.PromiseRejectionEvent;
import dev.pollard.html.events.PromiseRejectionEventInit;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.html.window.LoadException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#report-an-exception">Reports exceptions</a>: first to the
 * page, and then, unless the page handles them, to the embedder.
 */
public final class ExceptionReports {
  private final Environment environment;
  private final Set<String> mutedScripts = new HashSet<>();
  private boolean reporting;

  ExceptionReports(Environment environment) {
    this.environment = environment;
  }

  /** Hides from the page what the errors of a script from another origin say. */
  public void mute(String scriptUrl) {
    mutedScripts.add(scriptUrl);
  }

  void report(Throwable exception) {
    if (exception instanceof ScriptLimitException && environment.isRunningScript()) {
      return; // The engine throws it again to its outermost caller, who reports it.
    }
    if (!(exception instanceof ScriptException thrown)) {
      environment.group().errors().add(exception);
    } else {
      ErrorEventInit.Builder init = describe(thrown);
      if (!isMuted(thrown) && !reporting) {
        init.error(environment.realm().toErrorValue(thrown));
      }
      report(thrown, init.build());
    }
  }

  /** Fires the event, and passes the exception on unless a listener cancels that. */
  public void report(ScriptException exception, ErrorEventInit init) {
    if (reporting || fireError(init)) {
      environment.passOnUnhandled(exception, init);
    }
  }

  private boolean fireError(ErrorEventInit init) {
    reporting = true;
    try {
      return Events.fire(environment.globalTarget(), new ErrorEvent("error", init));
    } finally {
      reporting = false;
    }
  }

  /** The members of an exception's {@code error} event, apart from the value that was thrown. */
  private ErrorEventInit.Builder describe(ScriptException exception) {
    ErrorEventInit.Builder init = ErrorEventInit.builder().cancelable(true).error(null);
    ScriptException.Position position = exception.getPosition();
    return isMuted(exception)
        ? init.message("Script error.")
        : init.message("Uncaught " + exception.getDescription())
            .filename(position.getUrl())
            .lineno(position.getLine())
            .colno(position.getColumn());
  }

  private boolean isMuted(ScriptException exception) {
    return mutedScripts.contains(exception.getPosition().getUrl());
  }

  void reportRejection(ScriptObject promise, ScriptException reason) {
    PromiseRejectionEventInit init =
        PromiseRejectionEventInit.builder()
            .cancelable(true)
            .promise(promise)
            .reason(environment.realm().toErrorValue(reason))
            .build();
    if (isMuted(reason)
        || Events.fire(
            environment.globalTarget(), new PromiseRejectionEvent("unhandledrejection", init))) {
      log("Uncaught (in promise) ", reason);
    }
  }

  /** Tells the console and the embedder, and not the page. */
  public void logUncaught(ScriptException exception) {
    log("Uncaught ", exception);
  }

  private void log(String prefix, ScriptException exception) {
    environment.console(ConsoleMessage.Level.ERROR, prefix + exception.getMessage());
    environment.group().errors().add(exception);
  }

  /** Tells the embedder of a page, frame or script that will not be loaded. */
  public LoadException reportLoadFailure(UrlRecord url, String reason, @Nullable Throwable cause) {
    LoadException failure = new LoadException(url.withoutCredentials().href(), reason, cause);
    environment.group().errors().add(failure);
    return failure;
  }
}
