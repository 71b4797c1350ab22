package dev.pollard.html.internal.scripts;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.window.LoadException;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches the text of a script, and tells the embedder why if that fails. */
public final class ScriptFetching {
  private ScriptFetching() {}

  public static void fetch(
      Environment environment,
      FetchRequest request,
      Predicate<FetchResponse> hasRightType,
      Consumer<FetchResponse> onSuccess,
      Consumer<LoadException> onFailure) {
    environment.whenDone(
        environment.network().fetch(request, environment.fetchClient()),
        request.toString(),
        (response, error) -> {
          if (response != null && response.isOk() && hasRightType.test(response)) {
            onSuccess.accept(response);
          } else {
            onFailure.accept(
                environment
                    .reports()
                    .reportLoadFailure(request.url(), explain(response, error), error));
          }
        });
  }

  private static String explain(@Nullable FetchResponse response, @Nullable Throwable error) {
    if (response == null) {
      return String.valueOf(Objects.requireNonNull(error).getMessage());
    }
    return response.isOk()
        ? "a script may not have the type "
            + Objects.toString(response.mimeType(), "that is missing")
        : "the status is " + response.status();
  }

  /** For history's sake, a classic script may have almost any type. */
  public static boolean isClassicType(FetchResponse response) {
    MimeType type = response.mimeType();
    String options = response.headers().get("X-Content-Type-Options");
    if (options != null && Ascii.startsWithIgnoreCase(options, "nosniff", 0)) {
      return type != null && type.isJavaScript();
    }
    return type == null
        || Stream.of("image/", "audio/", "video/", "text/csv")
            .noneMatch(type.essence()::startsWith);
  }
}
