package dev.pollard.html.window;

import dev.pollard.html.ParseOptions;
import dev.pollard.html.media.MediaCatalog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.scripting.ScriptLimits;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is written in place of {@link WindowOptions}. A callback that is the default, or one of the
 * two constants of {@link Dialogs}, is left out or named. Any other must be serializable.
 */
record SerializedOptions(
    boolean scripts,
    boolean realClock,
    @Nullable Instant startTime,
    ZoneId timeZone,
    Viewport viewport,
    String userAgent,
    List<String> languages,
    Set<LegacyInterface> legacyInterfaces,
    WindowLimits limits,
    ScriptLimits scriptLimits,
    ParseOptions parseOptions,
    LoadStage openUntil,
    @Nullable Boolean httpCache,
    boolean acceptsDialogs,
    @Nullable Dialogs dialogs,
    @Nullable ResourceLoader loader,
    @Nullable MediaCatalog media,
    @Nullable Consumer<? super Window> onNewPage,
    @Nullable Consumer<? super ConsoleMessage> onConsole,
    @Nullable Consumer<? super Download> onDownload,
    @Nullable Consumer<? super Throwable> onError)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  static SerializedOptions of(WindowOptions options) throws NotSerializableException {
    if (options.getProfile() != null) {
      throw refusal("profile", "");
    }
    boolean accepts = options.getDialogs() == Dialogs.ACCEPT;
    return new SerializedOptions(
        options.getScripts(),
        options.getRealClock(),
        options.getStartTime(),
        options.getTimeZone(),
        options.getViewport(),
        options.getUserAgent(),
        options.getLanguages(),
        options.getLegacyInterfaces(),
        options.getLimits(),
        options.getScriptLimits(),
        options.getParseOptions(),
        options.getOpenUntil(),
        options.getHttpCache(),
        accepts,
        accepts ? null : callback(options, "dialogs", WindowOptions::getDialogs),
        callback(options, "loader", WindowOptions::getLoader),
        callback(options, "media", WindowOptions::getMedia),
        callback(options, "onNewPage", WindowOptions::getPageListener),
        callback(options, "onConsole", WindowOptions::getConsoleListener),
        callback(options, "onDownload", WindowOptions::getDownloadListener),
        callback(options, "onError", WindowOptions::getErrorListener));
  }

  private static <T> @Nullable T callback(
      WindowOptions options, String name, Function<WindowOptions, @Nullable T> getter)
      throws NotSerializableException {
    T value = getter.apply(options);
    if (value == getter.apply(WindowOptions.DEFAULT)) {
      return null;
    } else if (!(value instanceof Serializable)) {
      throw refusal(name, ", or make it Serializable");
    }
    return value;
  }

  private static NotSerializableException refusal(String option, String alternative) {
    return new NotSerializableException(
        "WindowOptions: what was given to "
            + option
            + " is not serializable; set it after the options have been sent"
            + alternative);
  }

  private Object readResolve() {
    WindowOptions.Builder options =
        WindowOptions.builder()
            .scripts(scripts)
            .realClock(realClock)
            .timeZone(timeZone)
            .viewport(viewport)
            .userAgent(userAgent)
            .languages(languages.get(0), languages.stream().skip(1).toArray(String[]::new))
            .legacyInterfaces(legacyInterfaces.toArray(LegacyInterface[]::new))
            .limits(limits)
            .scriptLimits(scriptLimits)
            .parseOptions(parseOptions)
            .openUntil(openUntil);
    Optional.ofNullable(httpCache).ifPresent(options::httpCache);
    Optional.ofNullable(startTime).ifPresent(options::startTime);
    Optional.ofNullable(acceptsDialogs ? Dialogs.ACCEPT : dialogs).ifPresent(options::dialogs);
    Optional.ofNullable(loader).ifPresent(options::loader);
    Optional.ofNullable(media).ifPresent(options::media);
    Optional.ofNullable(onNewPage).ifPresent(options::onNewPage);
    Optional.ofNullable(onConsole).ifPresent(options::onConsole);
    Optional.ofNullable(onDownload).ifPresent(options::onDownload);
    Optional.ofNullable(onError).ifPresent(options::onError);
    return options.build();
  }
}
