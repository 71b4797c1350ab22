package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.loop.Once;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Decides when each prepared script of a page runs, and knows which is running. */
public final class PageScripts {
  private static final SparseField<Page, PageScripts> OF_PAGE = new SparseField<>();

  private final Page page;
  private final ArrayDeque<PendingScript> deferred = new ArrayDeque<>();
  private final ArrayDeque<PendingScript> inOrder = new ArrayDeque<>();
  private @Nullable Element current;
  private int ignoreDestructiveWrites;
  private int blockingStyleSheets;

  private PageScripts(Page page) {
    this.page = page;
  }

  static PageScripts of(Page page) {
    return OF_PAGE.getOrCreate(page, PageScripts::new);
  }

  public static @Nullable Element getCurrentScript(Document document) {
    Page page = Page.of(document);
    return page == null ? null : of(page).current;
  }

  /** Holds back the parser's scripts until the result is run, as a style sheet on its way does. */
  public static Runnable block(Page page) {
    PageScripts scripts = of(page);
    scripts.blockingStyleSheets++;
    return Once.of(
        () -> {
          scripts.blockingStyleSheets--;
          page.queueTask(scripts::wakeParser);
        });
  }

  /** Runs the script or puts it in a queue. Returns it if the parser has to wait for it. */
  @Nullable PendingScript schedule(PendingScript script, boolean parserInserted) {
    boolean classic = script.kind() == ScriptKind.CLASSIC;
    if (!script.isExternal() && script.kind() != ScriptKind.MODULE) {
      if (parserInserted && classic && blockingStyleSheets > 0 && !page.isRunningScript()) {
        return script;
      }
      script.execute();
    } else if (ScriptElement.isAsync(script.element())) {
      runWhenReady(script, script::execute);
    } else if (!parserInserted) {
      inOrder.add(script);
      runWhenReady(script, this::runInOrder);
    } else {
      script.whenReady(this::wakeParser);
      if (classic && !Tree.hasAttribute(script.element(), "defer")) {
        return script;
      }
      deferred.add(script);
    }
    return null;
  }

  private void runWhenReady(PendingScript script, Runnable steps) {
    Runnable endDelay = page.delayLoadEvent();
    script.whenReady(
        () -> {
          endDelay.run();
          steps.run();
        });
  }

  private void runInOrder() {
    while (!inOrder.isEmpty() && inOrder.element().isReady()) {
      inOrder.remove().execute();
    }
  }

  private void wakeParser() {
    ScriptedParser.resume(page.document());
  }

  boolean mayRun(PendingScript script) {
    return script.isReady() && blockingStyleSheets == 0;
  }

  /** Runs the deferred scripts that are ready. True if none is left. */
  boolean runDeferred() {
    while (!deferred.isEmpty() && mayRun(deferred.element())) {
      deferred.remove().execute();
    }
    return deferred.isEmpty();
  }

  void dropDeferred() {
    deferred.clear();
  }

  void run(Runnable script, @Nullable Element asCurrent, boolean ignoringDestructiveWrites) {
    Element outer = current;
    int step = ignoringDestructiveWrites ? 1 : 0;
    current = asCurrent;
    ignoreDestructiveWrites += step;
    try {
      page.runAndReport(script);
    } finally {
      ignoreDestructiveWrites -= step;
      current = outer;
    }
  }

  boolean ignoresDestructiveWrites() {
    return ignoreDestructiveWrites > 0;
  }
}
