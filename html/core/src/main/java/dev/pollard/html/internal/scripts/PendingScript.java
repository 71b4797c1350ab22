package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.engine.ModuleScript;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A prepared script, from the start of its fetch until it has run. */
final class PendingScript {
  private final Page page;
  private final Document document;
  private final Element element;
  private final ScriptKind kind;
  private final boolean external;

  /** What runs the script; null while it is being fetched, and if that fails. */
  private @Nullable Runnable result;

  private boolean ready;
  private Runnable whenReady = () -> {};

  private PendingScript(Page page, Element element, ScriptKind kind, boolean external) {
    this.page = page;
    this.document = page.document();
    this.element = element;
    this.kind = kind;
    this.external = external;
  }

  /** Starts fetching. Null if there is nothing to fetch, in which case {@code error} will fire. */
  static @Nullable PendingScript start(Page page, Element element, ScriptKind kind, int line) {
    String source = ScriptElement.source(element);
    PendingScript script = new PendingScript(page, element, kind, source != null);
    if (source == null) {
      script.takeInline(page.inlineSource(Tree.childText(element), line));
      return script;
    }
    UrlRecord url = source.isEmpty() ? null : DocumentURLs.parse(element, source);
    if (url == null || kind == ScriptKind.IMPORTMAP) {
      page.queueTask(() -> Events.fire(element, "error"));
      return null;
    }
    script.fetch(requestFor(element, url, "script"));
    return script;
  }

  /** A request with the options that the element's attributes give. */
  static FetchRequest requestFor(Element element, UrlRecord url, String destination) {
    return new FetchRequest(url, destination)
        .crossOrigin(Tree.attribute(element, "crossorigin"))
        .integrity(Objects.requireNonNullElse(Tree.attribute(element, "integrity"), ""))
        .referrerPolicy(ReferrerPolicy.parse(Tree.attribute(element, "referrerpolicy")));
  }

  private void takeInline(SourceText text) {
    switch (kind) {
      case CLASSIC -> markReady(() -> page.runClassicScript(text));
      case IMPORTMAP ->
          markReady(() -> page.realm().registerImportMap(text.text(), text.baseUrl()));
      case MODULE -> awaitModule(page.realm().loadModule(text));
    }
  }

  private void fetch(FetchRequest request) {
    if (kind == ScriptKind.MODULE) {
      ModuleFetching.of(page).useFor(request);
      awaitModule(page.realm().loadModule(request.url().href()));
      return;
    }
    Encoding fallback =
        Objects.requireNonNullElse(
            Encoding.forLabel(Tree.attribute(element, "charset")), DocumentURLs.encoding(document));
    ScriptFetching.fetch(
        page,
        request,
        ScriptFetching::isClassicType,
        response -> takeClassic(response, fallback),
        e -> markReady(null));
  }

  private void takeClassic(FetchResponse response, Encoding fallback) {
    String url = response.url().href();
    if (response.isOpaque()) {
      page.reports().mute(url);
    }
    SourceText text = new SourceText(response.text(fallback), url);
    markReady(() -> page.runClassicScript(text));
  }

  private void awaitModule(CompletableFuture<ModuleScript> module) {
    var unused =
        module.whenComplete(
            (loaded, failure) ->
                page.queueTask(() -> markReady(failure == null ? loaded::run : null)));
  }

  private void markReady(@Nullable Runnable steps) {
    result = steps;
    ready = true;
    whenReady.run();
  }

  Element element() {
    return element;
  }

  ScriptKind kind() {
    return kind;
  }

  boolean isExternal() {
    return external;
  }

  boolean isReady() {
    return ready;
  }

  /** Sets what happens when a script that is not ready becomes so. */
  void whenReady(Runnable steps) {
    whenReady = steps;
  }

  /** <a href="https://html.spec.whatwg.org/#execute-the-script-element">Executes</a> it. */
  void execute() {
    Runnable steps = result;
    if (Tree.document(element) != document || Page.of(document) == null) {
      return;
    }
    if (steps == null) {
      Events.fire(element, "error");
      return;
    }
    boolean visible = kind == ScriptKind.CLASSIC && !Tree.isInShadowTree(element);
    PageScripts.of(page)
        .run(steps, visible ? element : null, external || kind == ScriptKind.MODULE);
    if (external) {
      Events.fire(element, "load");
    }
  }
}
