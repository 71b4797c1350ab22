package dev.pollard.html.window;

import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.fetch.Network;
import dev.pollard.html.media.MediaCatalog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.scripting.ScriptLimits;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Window}, its frames and its popups behave. Immutable, so one instance can serve any
 * number of windows. It can be serialized unless it holds a profile or a callback that cannot, and
 * the exception then names that option.
 *
 * <pre>{@code
 * WindowOptions options = WindowOptions.builder().scripts(true).onConsole(System.out::println).build();
 * }</pre>
 */
public final class WindowOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  /** No scripts, a virtual clock, and a profile of its own for each window. */
  public static final WindowOptions DEFAULT = builder().build();

  private final transient Builder values;

  private WindowOptions(Builder values) {
    this.values = values.copy();
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** What {@link Builder#scripts} set. */
  public boolean getScripts() {
    return values.scripts;
  }

  /** The loader, or null if it depends on how the window is opened. */
  public @Nullable ResourceLoader getLoader() {
    return values.loader;
  }

  /** The profile, or null if each window gets a new one. */
  public @Nullable Profile getProfile() {
    return values.profile;
  }

  /** What {@link Builder#realClock} set. */
  public boolean getRealClock() {
    return values.realClock;
  }

  /** The date at which a window's clock starts, or null for the moment that it is opened. */
  public @Nullable Instant getStartTime() {
    return values.startTime;
  }

  /** What {@link Builder#timeZone} set. */
  public ZoneId getTimeZone() {
    return values.timeZone;
  }

  /** What {@link Builder#viewport} set. */
  public Viewport getViewport() {
    return values.viewport;
  }

  /** What {@link Builder#userAgent} set. */
  public String getUserAgent() {
    return values.userAgent;
  }

  /** What {@link Builder#languages} set. */
  public List<String> getLanguages() {
    return values.languages;
  }

  /** What {@link Builder#dialogs} set. */
  public Dialogs getDialogs() {
    return values.dialogs;
  }

  /** What {@link Builder#media} set. */
  public MediaCatalog getMedia() {
    return values.media;
  }

  /** What {@link Builder#legacyInterfaces} set. */
  public Set<LegacyInterface> getLegacyInterfaces() {
    return values.legacyInterfaces;
  }

  /** What {@link Builder#limits} set. */
  public WindowLimits getLimits() {
    return values.limits;
  }

  /** What {@link Builder#scriptLimits} set. */
  public ScriptLimits getScriptLimits() {
    return values.scriptLimits;
  }

  /** What {@link Builder#parseOptions} set. */
  public ParseOptions getParseOptions() {
    return values.parseOptions;
  }

  /** What {@link Builder#httpCache} set, or null if it depends on the loader. */
  public @Nullable Boolean getHttpCache() {
    return values.httpCache;
  }

  /** What {@link Builder#openUntil} set. */
  public LoadStage getOpenUntil() {
    return values.openUntil;
  }

  /** What {@link Builder#onDownload} set, or null. */
  public @Nullable Consumer<? super Download> getDownloadListener() {
    return values.downloadListener;
  }

  /** What {@link Builder#onNewPage} set. */
  public Consumer<? super Window> getPageListener() {
    return values.pageListener;
  }

  /** What {@link Builder#onConsole} set. */
  public Consumer<? super ConsoleMessage> getConsoleListener() {
    return values.consoleListener;
  }

  /** What {@link Builder#onError} set, or null. */
  public @Nullable Consumer<? super Throwable> getErrorListener() {
    return values.errorListener;
  }

  private Object writeReplace() throws NotSerializableException {
    return SerializedOptions.of(this);
  }

  /** Collects options. */
  public static final class Builder {
    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*");

    private boolean scripts;
    private @Nullable ResourceLoader loader;
    private @Nullable Profile profile;
    private boolean realClock;
    private @Nullable Instant startTime;
    private ZoneId timeZone = ZoneOffset.UTC;
    private Viewport viewport = Viewport.DEFAULT;
    private String userAgent = Network.USER_AGENT;
    private List<String> languages = List.of("en-US", "en");
    private Dialogs dialogs = Dialogs.DISMISS;
    private MediaCatalog media = MediaCatalog.EMPTY;
    private Set<LegacyInterface> legacyInterfaces = Set.of();
    private WindowLimits limits = WindowLimits.DEFAULT;
    private ScriptLimits scriptLimits = ScriptLimits.DEFAULT;
    private ParseOptions parseOptions = ParseOptions.DEFAULT;
    private @Nullable Boolean httpCache;
    private LoadStage openUntil = LoadStage.LOADED;
    private @Nullable Consumer<? super Download> downloadListener;
    private Consumer<? super Window> pageListener = window -> {};
    private Consumer<? super ConsoleMessage> consoleListener = message -> {};
    private @Nullable Consumer<? super Throwable> errorListener;

    private Builder() {}

    /**
     * Whether pages run their own scripts, which needs {@code dev.pollard:pollard-script}. {@link
     * Window#evaluate} works either way.
     */
    public Builder scripts(boolean scripts) {
      this.scripts = scripts;
      return this;
    }

    /**
     * Answers every request. Without one, a window opened from a URL uses the network, one opened
     * from a file reads files below that file's folder, and any other loads nothing. {@link
     * ResourceLoader#allowing} adds a policy.
     */
    public Builder loader(ResourceLoader loader) {
      this.loader = Objects.requireNonNull(loader, "loader");
      return this;
    }

    /** Shares cookies, storage and the cache with the other windows that have this profile. */
    public Builder profile(Profile profile) {
      this.profile = Objects.requireNonNull(profile, "profile");
      return this;
    }

    /** Makes timers take as long as they say. By default, a wait skips the time between them. */
    public Builder realClock(boolean realClock) {
      this.realClock = realClock;
      return this;
    }

    /** The date and time that a page sees when the window opens. */
    public Builder startTime(Instant startTime) {
      this.startTime = Objects.requireNonNull(startTime, "startTime");
      return this;
    }

    /** The time zone of {@code Date} and {@code Intl}. By default it is UTC, on every machine. */
    public Builder timeZone(ZoneId timeZone) {
      this.timeZone = Objects.requireNonNull(timeZone, "timeZone");
      return this;
    }

    /** The size that a window starts with. */
    public Builder viewport(Viewport viewport) {
      this.viewport = Objects.requireNonNull(viewport, "viewport");
      return this;
    }

    /** The {@code User-Agent} header and {@code navigator.userAgent}, in printable ASCII. */
    public Builder userAgent(String userAgent) {
      if (!userAgent.chars().allMatch(c -> c >= ' ' && c <= '~')) {
        throw new IllegalArgumentException("userAgent: only printable ASCII can stand in a header");
      }
      this.userAgent = userAgent;
      return this;
    }

    /**
     * The tags for {@code Accept-Language} and {@code navigator.languages}, the favourite first.
     * That one is also the locale of {@code Intl} and {@code toLocaleString}.
     */
    public Builder languages(String first, String... others) {
      List<String> tags = Stream.concat(Stream.of(first), Stream.of(others)).toList();
      for (String tag : tags) {
        if (!LANGUAGE.matcher(tag).matches()) {
          throw new IllegalArgumentException("languages: \"" + tag + "\" is not a language tag");
        }
      }
      languages = tags;
      return this;
    }

    /** Answers {@code alert}, {@code confirm} and {@code prompt}. By default all are dismissed. */
    public Builder dialogs(Dialogs dialogs) {
      this.dialogs = Objects.requireNonNull(dialogs, "dialogs");
      return this;
    }

    /** Says how long each audio and video resource plays. */
    public Builder media(MediaCatalog media) {
      this.media = Objects.requireNonNull(media, "media");
      return this;
    }

    /** Exposes these interfaces, which today's browsers lack. */
    public Builder legacyInterfaces(LegacyInterface... interfaces) {
      legacyInterfaces = Set.copyOf(List.of(interfaces));
      return this;
    }

    /** Bounds waits, frames, popups, redirects and navigations. */
    public Builder limits(WindowLimits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /** Bounds each script. */
    public Builder scriptLimits(ScriptLimits scriptLimits) {
      this.scriptLimits = Objects.requireNonNull(scriptLimits, "scriptLimits");
      return this;
    }

    /**
     * The parser's limits and extras. Each page has a URL and an encoding of its own. Parse errors
     * are reported for the window's HTML pages, but not for frames, popups or what scripts write.
     */
    public Builder parseOptions(ParseOptions parseOptions) {
      this.parseOptions = Objects.requireNonNull(parseOptions, "parseOptions");
      return this;
    }

    /**
     * Runs for each page of the window, before it is parsed: the place to {@link Window#expose}
     * functions and to add listeners. It does not run for frames and popups.
     */
    public Builder onNewPage(Consumer<? super Window> listener) {
      pageListener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Whether to keep scripts, style sheets, fonts and images in the profile's cache, and to fetch
     * scripts and sheets ahead of the parser. By default this is on for {@link
     * ResourceLoader#standard()} and any {@code HttpLoader}, and off for all other loaders, so that
     * fixtures and logs see exactly the page's requests.
     */
    public Builder httpCache(boolean httpCache) {
      this.httpCache = httpCache;
      return this;
    }

    /**
     * How far opening a window and {@link Window#navigate} wait for the page: by default, for its
     * {@code load} event. The page goes on loading during later waits.
     */
    public Builder openUntil(LoadStage stage) {
      openUntil = Objects.requireNonNull(stage, "stage");
      return this;
    }

    /**
     * Takes each download as it is added to {@link Window#getDownloads()}. With a listener, it is
     * no error to navigate to a URL that gives a download in place of a page.
     */
    public Builder onDownload(Consumer<? super Download> listener) {
      downloadListener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Takes what pages write to the console, which is otherwise dropped. */
    public Builder onConsole(Consumer<? super ConsoleMessage> listener) {
      consoleListener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Takes each error as it is added to {@link Window#getErrors()}. Without a listener, exceptions
     * of Java callbacks also go to the thread's uncaught exception handler, which prints them.
     */
    public Builder onError(Consumer<? super Throwable> listener) {
      errorListener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Makes the options. */
    public WindowOptions build() {
      return new WindowOptions(this);
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.scripts = scripts;
      copy.loader = loader;
      copy.profile = profile;
      copy.realClock = realClock;
      copy.startTime = startTime;
      copy.timeZone = timeZone;
      copy.viewport = viewport;
      copy.userAgent = userAgent;
      copy.languages = languages;
      copy.dialogs = dialogs;
      copy.media = media;
      copy.legacyInterfaces = legacyInterfaces;
      copy.limits = limits;
      copy.scriptLimits = scriptLimits;
      copy.parseOptions = parseOptions;
      copy.httpCache = httpCache;
      copy.openUntil = openUntil;
      copy.downloadListener = downloadListener;
      copy.pageListener = pageListener;
      copy.consoleListener = consoleListener;
      copy.errorListener = errorListener;
      return copy;
    }
  }
}
