package dev.pollard.script.binding;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.PromiseRejectionTracker;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.pollard.html.scripting.ScriptException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Tells windows about <a href="https://html.spec.whatwg.org/#unhandled-promise-rejections">promises
 * that were rejected with nobody listening</a>.
 */
final class Rejections implements PromiseRejectionTracker {
  private static final HiddenKey REPORTED_TO = new HiddenKey("reportedTo");

  private final Map<JSPromiseObject, BoundRealm> unreported = new LinkedHashMap<>();

  @Override
  public void promiseRejected(JSDynamicObject promise, Object reason) {
    unreported.put((JSPromiseObject) promise, BoundRealm.current());
  }

  @Override
  public void promiseRejectionHandled(JSDynamicObject handled) {
    JSPromiseObject promise = (JSPromiseObject) handled;
    if (unreported.remove(promise) == null
        && JSDynamicObject.getOrNull(promise, REPORTED_TO) instanceof BoundRealm realm) {
      Object reason = FromScript.any(realm, promise.getPromiseResult());
      realm
          .host()
          .queueTask(() -> realm.host().rejectionHandled(new Handle(realm, promise), reason));
    }
  }

  @Override
  public void promiseReactionJobsProcessed() {
    if (!unreported.isEmpty()) {
      unreported.forEach((promise, realm) -> realm.host().queueTask(() -> report(realm, promise)));
      unreported.clear();
    }
  }

  @Override
  public void promiseRejectedAfterResolved(JSDynamicObject promise, Object reason) {}

  @Override
  public void promiseResolvedAfterResolved(JSDynamicObject promise, Object value) {}

  private static void report(BoundRealm realm, JSPromiseObject promise) {
    if (promise.isHandled() || realm.stack().isClosed()) {
      return;
    }
    ScriptException reason =
        realm
            .stack()
            .enterQuietly(realm, () -> Exceptions.thrown(realm, promise.getPromiseResult()));
    realm.host().unhandledRejection(new Handle(realm, promise), reason);
    if (!promise.isHandled()) {
      JSObjectUtil.putHiddenProperty(promise, REPORTED_TO, realm);
    }
  }
}
