package dev.pollard.webapi.worker;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.scripts.ModuleFetching;
import dev.pollard.html.internal.scripts.ScriptFetching;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches and runs the scripts of a worker: its own, and those of {@code importScripts}. */
final class WorkerScripts {
  private WorkerScripts() {}

  /** <a href="https://html.spec.whatwg.org/#run-a-worker">Runs a worker</a>. */
  static void start(WorkerEnvironment worker) {
    UrlRecord url = worker.baseUrl();
    String excess = excessOf(worker);
    if (excess != null) {
      worker.reports().reportLoadFailure(url, excess, null);
      worker.worker().failedToLoad();
      return;
    }
    FetchRequest request =
        requestFor(worker.owner(), url, "worker")
            .mode(FetchRequest.Mode.SAME_ORIGIN)
            .credentials(
                worker.isModule() && worker.workerOptions().getCredentials().equals("omit")
                    ? FetchRequest.Credentials.OMIT
                    : FetchRequest.Credentials.SAME_ORIGIN);
    ScriptFetching.fetch(
        worker.owner(),
        request,
        response ->
            (worker.isModule() || url.scheme().equals("about"))
                ? ModuleFetching.hasType(response, false)
                : ScriptFetching.isClassicType(response),
        response -> worker.queueTask(() -> run(worker, response)),
        failure -> worker.worker().failedToLoad());
  }

  /** Workers are held to the limits on frames. Null if this one is within them. */
  private static @Nullable String excessOf(WorkerEnvironment worker) {
    WindowLimits limits = worker.options().getLimits();
    if (worker.running().size() > limits.getMaxFrames()) {
      return "the window has " + limits.getMaxFrames() + " workers, as many as maxFrames allows";
    }
    return worker.depth() > limits.getMaxFrameDepth()
        ? "workers are nested "
            + limits.getMaxFrameDepth()
            + " deep, as far as maxFrameDepth allows"
        : null;
  }

  private static void run(WorkerEnvironment worker, FetchResponse response) {
    worker.arrived(response);
    SourceText script = ModuleFetching.decode(response);
    if (!worker.isModule()) {
      begin(worker, worker.realm().syntaxErrorOf(script), () -> worker.runClassicScript(script));
      return;
    }
    // By its URL, so that a module that imports it back finds it in the module map.
    ModuleFetching.of(worker).provide(script);
    var unused =
        worker
            .realm()
            .loadModule(script.url())
            .whenComplete(
                (module, failure) -> {
                  if (failure == null) {
                    begin(worker, module.syntaxError(), module::run);
                  } else {
                    worker.worker().failedToLoad();
                  }
                });
  }

  private static void begin(
      WorkerEnvironment worker, @Nullable ScriptException syntaxError, Runnable script) {
    if (syntaxError == null) {
      worker.runAndReport(script);
      worker.innerPort().startFor(worker.globalTarget());
    } else {
      worker.reports().logUncaught(syntaxError);
      worker.worker().failedToLoad();
    }
  }

  /**
   * <a href="https://html.spec.whatwg.org/#import-scripts-into-worker-global-scope">Imports
   * scripts</a>.
   */
  static void importScripts(WorkerEnvironment worker, String... urls) {
    if (worker.isModule()) {
      throw new IllegalArgumentException("importScripts: a module worker must use import");
    }
    List<FetchRequest> requests = new ArrayList<>();
    for (String input : urls) {
      UrlRecord url = worker.parseUrl(input);
      if (url == null) {
        throw new DOMException(
            "importScripts: \"" + input + "\" is not a URL", DOMException.SYNTAX_ERROR);
      }
      requests.add(requestFor(worker, url, "script"));
    }
    requests.forEach(request -> importScript(worker, request));
  }

  private static void importScript(WorkerEnvironment worker, FetchRequest request) {
    FetchResponse response;
    try {
      response = ChainedFuture.await(worker.network().fetch(request, worker.fetchClient()));
    } catch (IOException e) {
      throw failure(request, String.valueOf(e.getMessage()));
    }
    if (!response.isOk()) {
      throw failure(request, "the status is " + response.status());
    } else if (response.url().isHttp() && !ModuleFetching.hasType(response, false)) {
      throw failure(request, "its type is not one of JavaScript's");
    }
    SourceText script = ModuleFetching.decode(response);
    if (response.isOpaque()) {
      worker.reports().mute(script.url());
    }
    try {
      worker.realm().evaluate(script);
    } catch (ScriptException e) {
      throw response.isOpaque() ? failure(request, "a script of another origin has failed") : e;
    }
  }

  /** A blob's URL may be revoked as soon as the call returns. */
  private static FetchRequest requestFor(Environment client, UrlRecord url, String destination) {
    return new FetchRequest(url, destination)
        .blob(client.network().blobUrls().resolve(url, client.origin()));
  }

  private static DOMException failure(FetchRequest request, String cause) {
    return new DOMException("importScripts: " + request + ": " + cause, DOMException.NETWORK_ERROR);
  }
}
