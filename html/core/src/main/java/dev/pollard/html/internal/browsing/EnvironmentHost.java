package dev.pollard.html.internal.browsing;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.html.events.PromiseRejectionEvent;
import dev.pollard.html.events.PromiseRejectionEventInit;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.handlers.EventHandlers;
import dev.pollard.html.internal.scripts.ModuleFetching;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.window.LegacyInterface;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the realms of pages and of workers need alike. */
public abstract class EnvironmentHost implements RealmHost {
  private @Nullable Realm realm;

  @Override
  public abstract Environment global();

  /** Null until a script has needed it. */
  final @Nullable Realm startedRealm() {
    return realm;
  }

  @Override
  public final Realm realm() {
    if (realm == null) {
      realm = global().group().agent().newRealm(this);
      realm.setModuleFetcher(ModuleFetching.of(global()));
    }
    return realm;
  }

  @Override
  public final String baseUrl() {
    return global().baseUrl().href();
  }

  @Override
  public final boolean isSameOriginDomain(RealmHost other) {
    return other == this || global().origin().equals(Environment.of(other).origin());
  }

  @Override
  public final boolean isEnabled(String feature) {
    Set<LegacyInterface> enabled = global().options().getLegacyInterfaces();
    return switch (feature) {
      case "Java2D" -> ModuleLayer.boot().findModule("java.desktop").isPresent();
      case "WebSQL" -> enabled.contains(LegacyInterface.WEB_SQL);
      case "DataGrid" -> enabled.contains(LegacyInterface.DATA_GRID);
      default -> throw new IllegalArgumentException("EnabledBy: no feature is named " + feature);
    };
  }

  @Override
  public final long currentTimeMillis() {
    return Agents.epochMillis(global().loop().clock());
  }

  @Override
  public final void reportException(Throwable exception) {
    global().reportException(exception);
  }

  @Override
  public final void queueTask(Runnable task) {
    global().queueTask(task);
  }

  @Override
  public final void unhandledRejection(ScriptObject promise, ScriptException reason) {
    global().reports().reportRejection(promise, reason);
  }

  @Override
  public final void rejectionHandled(ScriptObject promise, @Nullable Object reason) {
    PromiseRejectionEventInit init =
        PromiseRejectionEventInit.builder().promise(promise).reason(reason).build();
    Events.fire(global().globalTarget(), new PromiseRejectionEvent("rejectionhandled", init));
  }

  @Override
  public final @Nullable Object getEventHandler(PlatformObject target, String attribute) {
    return EventHandlers.get((EventTarget) target, attribute);
  }

  @Override
  public final void setEventHandler(
      PlatformObject target, String attribute, @Nullable ScriptObject handler) {
    EventHandlers.set((EventTarget) target, attribute, handler);
  }
}
