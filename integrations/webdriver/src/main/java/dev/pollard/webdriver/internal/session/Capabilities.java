package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.SESSION_NOT_CREATED;

import dev.pollard.html.window.LoadStage;
import dev.pollard.webdriver.internal.protocol.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a client has <a href="https://w3c.github.io/webdriver/#capabilities">asked of a session</a>.
 * Any browser's name, version and platform match, so that a suite which asks for Chrome runs
 * unchanged.
 *
 * @param loadStage how far commands wait for a page, or null if they do not
 * @param proxy the URL of the proxy to use, or null
 */
public record Capabilities(
    Timeouts timeouts,
    @Nullable LoadStage loadStage,
    PromptPolicy promptPolicy,
    boolean strictFileInteractability,
    boolean acceptInsecureCerts,
    @Nullable String proxy) {
  private static final Set<String> TEXTS =
      Set.of("browserName", "browserVersion", "platformName", "userAgent");
  private static final Set<String> FLAGS =
      Set.of("acceptInsecureCerts", "setWindowRect", "strictFileInteractability", "webSocketUrl");
  private static final Set<String> OTHERS =
      Set.of("pageLoadStrategy", "proxy", "timeouts", "unhandledPromptBehavior");

  /** Reads the body of New Session. Every alternative must be valid, and the first is taken. */
  public static Capabilities of(Parameters body) {
    Parameters request = body.object("capabilities");
    Parameters always = request.optionalObject("alwaysMatch");
    List<Parameters> alternatives =
        request.has("firstMatch") ? request.objects("firstMatch") : List.of(Parameters.NONE);
    if (alternatives.isEmpty()) {
      throw INVALID_ARGUMENT.because("\"firstMatch\" must not be empty");
    }
    return alternatives.stream().map(first -> read(merge(always, first))).toList().get(0);
  }

  private static Parameters merge(Parameters always, Parameters first) {
    Map<String, @Nullable Object> merged = new HashMap<>();
    for (Parameters part : List.of(always, first)) {
      for (String name : part.names()) {
        if (part.has(name) && merged.put(name, part.get(name)) != null) {
          throw INVALID_ARGUMENT.because('"' + name + "\" is in both alwaysMatch and firstMatch");
        }
      }
    }
    return Parameters.of("the capabilities", merged);
  }

  private static Capabilities read(Parameters asked) {
    for (String name : asked.names()) {
      if (TEXTS.contains(name)) {
        asked.string(name);
      } else if (FLAGS.contains(name)) {
        asked.flag(name);
      } else if (!OTHERS.contains(name) && !name.contains(":")) {
        throw INVALID_ARGUMENT.because("there is no capability \"" + name + '"');
      }
    }
    return new Capabilities(
        Timeouts.DEFAULT.with(asked.optionalObject("timeouts")),
        switch (asked.choice("pageLoadStrategy", "normal", "eager", "none")) {
          case "normal" -> LoadStage.LOADED;
          case "eager" -> LoadStage.PARSED;
          default -> null;
        },
        PromptPolicy.of(asked),
        asked.flag("strictFileInteractability"),
        asked.flag("acceptInsecureCerts"),
        proxyOf(asked.optionalObject("proxy")));
  }

  private static @Nullable String proxyOf(Parameters proxy) {
    String type = proxy.choice("proxyType", "system", "direct", "manual", "autodetect", "pac");
    if (type.equals("system") || type.equals("direct")) {
      return null;
    } else if (type.equals("manual") && proxy.has("socksProxy")) {
      return "socks5://" + proxy.string("socksProxy");
    } else if (type.equals("manual")) {
      return "http://" + proxy.string(proxy.has("sslProxy") ? "sslProxy" : "httpProxy");
    }
    throw SESSION_NOT_CREATED.because("a proxy of type \"" + type + "\" is not supported");
  }

  /** The capabilities as New Session reports them. */
  public Map<String, Object> toJson(String userAgent) {
    String version = Capabilities.class.getPackage().getImplementationVersion();
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    Map<String, Object> json = new TreeMap<>();
    json.put("acceptInsecureCerts", acceptInsecureCerts);
    json.put("browserName", "pollard");
    json.put("browserVersion", Objects.requireNonNullElse(version, ""));
    json.put(
        "pageLoadStrategy",
        loadStage == null ? "none" : loadStage == LoadStage.PARSED ? "eager" : "normal");
    json.put("platformName", system.replaceFirst(" .*", ""));
    json.put("setWindowRect", true);
    json.put("strictFileInteractability", strictFileInteractability);
    json.put("timeouts", timeouts);
    json.put("unhandledPromptBehavior", promptPolicy.toJson());
    json.put("userAgent", userAgent);
    return json;
  }
}
