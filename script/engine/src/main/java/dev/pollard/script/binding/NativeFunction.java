package dev.pollard.script.binding;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.JavaScriptRealmBoundaryRootNode;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.pollard.script.limits.CallDepth;

/** A built-in function whose steps are Java. One of these serves every realm. */
final class NativeFunction {
  /** The two ways into Java. All functions share them, which makes a function cheap to define. */
  record Targets(CallTarget call, CallTarget construct, CallTarget constructWithNewTarget) {
    Targets(JavaScriptLanguage language) {
      this(
          new Root(language, Entrance.CALL).getCallTarget(),
          new Root(language, Entrance.CONSTRUCT).getCallTarget(),
          new Root(language, Entrance.CONSTRUCT_WITH_NEW_TARGET).getCallTarget());
    }
  }

  private enum Entrance {
    CALL,
    CONSTRUCT,
    CONSTRUCT_WITH_NEW_TARGET
  }

  private static final int CALLEE = 1;
  private static final int FIRST_ARGUMENT = JSArguments.RUNTIME_ARGUMENT_COUNT;

  private final JSFunctionData data;
  private final Object label;
  private final Steps steps;
  private boolean runsOnAnyThread;

  /** The label names the function in errors. */
  NativeFunction(BoundRealm realm, String name, int length, Object label, Steps steps) {
    this(realm, name, length, label, steps, false);
  }

  NativeFunction(
      BoundRealm realm, String name, int length, Object label, Steps steps, boolean constructor) {
    Targets targets = realm.shared().targets();
    JSContext context = realm.context();
    this.data =
        JSFunctionData.create(
            context,
            length,
            Strings.fromJavaString(name),
            constructor,
            /* isDerived= */ false,
            /* strictMode= */ true,
            /* isBuiltin= */ true);
    data.setCallTarget(targets.call());
    data.setConstructTarget(
        constructor ? targets.construct() : context.getNotConstructibleCallTarget());
    data.setConstructNewTarget(
        constructor ? targets.constructWithNewTarget() : context.getNotConstructibleCallTarget());
    this.label = label;
    this.steps = steps;
  }

  /** Says that the steps call none of the embedder's code, so a deep recursion need not go back. */
  NativeFunction onAnyThread() {
    runsOnAnyThread = true;
    return this;
  }

  JSFunctionObject instantiate(BoundRealm realm) {
    // Only arrow functions use their lexical this, so that field is free to carry the steps.
    return JSFunction.createLexicalThis(
        realm.js(), data, JSFrameUtil.NULL_MATERIALIZED_FRAME, this);
  }

  @TruffleBoundary
  private static Object run(Entrance entrance, Object[] frame) {
    JSFunctionObject callee = (JSFunctionObject) frame[CALLEE];
    NativeFunction function = (NativeFunction) callee.getLexicalThis();
    BoundRealm realm = BoundRealm.of(callee.getRealm());
    Call call =
        switch (entrance) {
          case CALL -> new Call(realm, function.label, frame, FIRST_ARGUMENT, null);
          case CONSTRUCT -> new Call(realm, function.label, frame, FIRST_ARGUMENT, callee);
          case CONSTRUCT_WITH_NEW_TARGET ->
              new Call(realm, function.label, frame, FIRST_ARGUMENT + 1, frame[FIRST_ARGUMENT]);
        };
    Object result;
    try {
      CallDepth calls = realm.stack().calls();
      result =
          calls.isAway() && !function.runsOnAnyThread
              ? calls.onCallersThread(() -> function.steps.run(call))
              : function.steps.run(call);
    } catch (RuntimeException e) {
      throw call.failure(e);
    }
    realm.stack().checkNotStopped();
    return result;
  }

  private static final class Root extends JavaScriptRealmBoundaryRootNode {
    private final Entrance entrance;

    Root(JavaScriptLanguage language, Entrance entrance) {
      super(language);
      this.entrance = entrance;
    }

    @Override
    protected Object executeInRealm(VirtualFrame frame) {
      return run(entrance, frame.getArguments());
    }

    @Override
    public boolean isInternal() {
      return true;
    }
  }
}
