package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The <a href="https://console.spec.whatwg.org/">console</a> of a page. */
public final class Console {
  private static final SparseField<Environment, Console> OF_ENVIRONMENT = new SparseField<>();

  private final Environment environment;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Double> timers = new HashMap<>();
  private int groupDepth;

  private Console(Environment environment) {
    this.environment = environment;
  }

  private static Console of(RealmHost host) {
    return OF_ENVIRONMENT.getOrCreate(Environment.of(host), Console::new);
  }

  public static void debug(RealmHost host, @Nullable Object... data) {
    of(host).print(ConsoleMessage.Level.DEBUG, "", data);
  }

  public static void log(RealmHost host, @Nullable Object... data) {
    of(host).print(ConsoleMessage.Level.LOG, "", data);
  }

  public static void info(RealmHost host, @Nullable Object... data) {
    of(host).print(ConsoleMessage.Level.INFO, "", data);
  }

  public static void warn(RealmHost host, @Nullable Object... data) {
    of(host).print(ConsoleMessage.Level.WARN, "", data);
  }

  public static void error(RealmHost host, @Nullable Object... data) {
    of(host).print(ConsoleMessage.Level.ERROR, "", data);
  }

  public static void check(RealmHost host, boolean condition, @Nullable Object... data) {
    if (!condition) {
      String prefix = data.length == 0 ? "Assertion failed" : "Assertion failed: ";
      of(host).print(ConsoleMessage.Level.ERROR, prefix, data);
    }
  }

  public static void group(RealmHost host, @Nullable Object... data) {
    if (data.length > 0) {
      log(host, data);
    }
    of(host).groupDepth++;
  }

  public static void groupEnd(RealmHost host) {
    Console console = of(host);
    console.groupDepth = Math.max(0, console.groupDepth - 1);
  }

  public static void clear(RealmHost host) {
    of(host).groupDepth = 0;
  }

  public static void count(RealmHost host, String label) {
    Console console = of(host);
    int count = console.counts.merge(label, 1, Integer::sum);
    console.print(ConsoleMessage.Level.INFO, label + ": " + count);
  }

  public static void countReset(RealmHost host, String label) {
    of(host).counts.remove(label);
  }

  public static void time(RealmHost host, String label) {
    Console console = of(host);
    if (console.timers.putIfAbsent(label, console.environment.now()) != null) {
      console.print(ConsoleMessage.Level.WARN, "Timer '" + label + "' already exists");
    }
  }

  public static void timeLog(RealmHost host, String label, @Nullable Object... data) {
    Console console = of(host);
    Double start = console.timers.get(label);
    if (start == null) {
      console.print(ConsoleMessage.Level.WARN, "Timer '" + label + "' does not exist");
      return;
    }
    String elapsed = label + ": " + Math.round(console.environment.now() - start) + " ms";
    console.print(ConsoleMessage.Level.INFO, data.length == 0 ? elapsed : elapsed + " ", data);
  }

  public static void timeEnd(RealmHost host, String label) {
    timeLog(host, label);
    of(host).timers.remove(label);
  }

  private void print(ConsoleMessage.Level level, String prefix, @Nullable Object... data) {
    String indent = "  ".repeat(Math.min(groupDepth, 20));
    environment.console(
        level, indent + prefix + ConsoleFormatter.format(environment.realm(), data));
  }
}
