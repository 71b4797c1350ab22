package dev.pollard.script.binding;

import com.oracle.js.parser.ParserException;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSException;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.UserScriptException;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.RangeError;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Carries exceptions between Java and script, in both directions. */
public final class Exceptions {
  private static final HiddenKey JAVA_EXCEPTION = new HiddenKey("exception");

  private Exceptions() {}

  /** What to throw into script for an exception that Java code threw. */
  public static RuntimeException toScript(BoundRealm realm, RuntimeException exception) {
    if (exception instanceof AbstractTruffleException
        || exception instanceof ScriptLimitException) {
      return exception;
    }
    return JSRuntime.getException(toValue(realm, exception));
  }

  /** The value that script catches for an exception. */
  public static Object toValue(BoundRealm realm, Throwable exception) {
    if (exception instanceof GraalJSException thrown) {
      return thrown.getErrorObject();
    } else if (exception instanceof ScriptException thrown) {
      return ToScript.value(realm, thrown.getValue());
    }
    Object error = realm.stack().counterparts().get(exception);
    if (error == null) {
      error = newError(realm, exception);
      realm.stack().counterparts().put(exception, error);
    }
    return error;
  }

  /** What to throw in Java for something that script threw. */
  public static ScriptException toJava(BoundRealm realm, GraalJSException thrown) {
    Object value = thrown.getErrorObject();
    StringJoiner stack = new StringJoiner("\n");
    ScriptException.Position position = syntaxErrorPosition(thrown);
    for (GraalJSException.JSStackTraceElement frame : thrown.getJSStackTrace()) {
      if (frame.getLineNumber() > 0) {
        ScriptException.Position place =
            new ScriptException.Position(
                frame.getFileName().toString(), frame.getLineNumber(), frame.getColumnNumber());
        position = position == null ? place : position;
        stack.add(describeFrame(frame.getFunctionName(), place));
      }
    }
    ScriptException exception =
        new ScriptException(
            FromScript.any(realm, value),
            summarize(value),
            position == null ? new ScriptException.Position("", 0, 0) : position,
            stack.toString());
    if (value instanceof JSErrorObject error) {
      exception.initCause(thrownByJava(error));
    }
    return exception;
  }

  /** A value as if it were thrown now; an error keeps the place where it was made. */
  public static ScriptException thrown(BoundRealm realm, Object value) {
    return toJava(
        realm,
        value instanceof JSErrorObject error && error.getException() != null
            ? error.getException()
            : UserScriptException.createCapture(
                value, null, JSException.getStackTraceLimit(realm.js())));
  }

  /** A value as a console shows it, without running script. */
  public static String summarize(Object value) {
    if (value instanceof TruffleString string) {
      return string.toString();
    } else if (Wrappers.unwrap(value) instanceof DOMException exception) {
      return exception.toString();
    }
    Object object = Wrappers.unwrap(value);
    Interface type = object == null ? null : BoundRealm.current().catalog().interfaceOf(object);
    if (type != null) {
      return "[object " + type.name + "]";
    }
    if (value instanceof JSObject error
        && !(value instanceof JSProxyObject)
        && JSRuntime.getDataProperty(error, JSError.MESSAGE) instanceof TruffleString message
        && JSRuntime.getDataProperty(error, JSError.NAME) instanceof TruffleString name) {
      return message.isEmpty() ? name.toString() : name + ": " + message;
    }
    return JSRuntime.toDisplayString(value, false).toString();
  }

  static @Nullable Throwable thrownByJava(JSErrorObject error) {
    return (Throwable) JSDynamicObject.getOrNull(error, JAVA_EXCEPTION);
  }

  private static JSErrorObject newError(BoundRealm realm, Throwable exception) {
    JSErrorObject error;
    if (exception instanceof DOMException dom) {
      error = newDomException(realm, dom);
    } else {
      String message = Objects.requireNonNullElseGet(exception.getMessage(), exception::toString);
      error = JSError.create(typeOf(exception), realm.js(), Strings.fromJavaString(message));
    }
    JSObjectUtil.putHiddenProperty(error, JAVA_EXCEPTION, exception);
    return error;
  }

  private static JSErrorObject newDomException(BoundRealm realm, DOMException exception) {
    Interface type = Objects.requireNonNull(realm.catalog().interfaceOf(exception));
    JSRealm js = realm.js();
    JSErrorObject error =
        JSError.createErrorObject(
            realm.context(), js, JSErrorType.Error, realm.objectsOf(type).prototype);
    JSException trace =
        JSException.createCapture(JSErrorType.Error, exception.getMessage(), error, js);
    JSError.setException(js, error, trace, false);
    if (exception.getCause() != null) {
      int flags = JSAttributes.getDefaultNotEnumerable();
      JSObjectUtil.putDataProperty(
          error, Strings.CAUSE, toValue(realm, exception.getCause()), flags);
    }
    return error;
  }

  private static JSErrorType typeOf(Throwable exception) {
    if (exception instanceof RangeError) {
      return JSErrorType.RangeError;
    }
    return exception instanceof IllegalArgumentException
        ? JSErrorType.TypeError
        : JSErrorType.Error;
  }

  private static ScriptException.@Nullable Position syntaxErrorPosition(GraalJSException thrown) {
    return thrown.getCause() instanceof ParserException syntax && syntax.getLineNumber() > 0
        ? new ScriptException.Position(
            syntax.getFileName(), syntax.getLineNumber(), syntax.getColumnNumber() + 1)
        : null;
  }

  private static String describeFrame(
      @Nullable TruffleString function, ScriptException.Position place) {
    // GraalJS calls top-level code ":program" or ":module".
    boolean named = function != null && !function.isEmpty() && Strings.charAt(function, 0) != ':';
    return named ? "at " + function + " (" + place + ")" : "at " + place;
  }
}
