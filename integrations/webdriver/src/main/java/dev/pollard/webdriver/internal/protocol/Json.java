package dev.pollard.webdriver.internal.protocol;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import dev.pollard.html.net.ResourceResponse;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts between JSON text and maps, lists, strings, numbers and booleans. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setStrictness(Strictness.STRICT)
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .create();

  private Json() {}

  /** Whole numbers come as {@link Long}, and others as {@link Double}. */
  public static @Nullable Object parse(String text) {
    try {
      return GSON.fromJson(text, Object.class);
    } catch (JsonParseException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw INVALID_ARGUMENT.because(
          "the JSON cannot be read: "
              + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }
  }

  /** The answer to a command that has this result. */
  public static ResourceResponse response(@Nullable Object value) {
    return ResourceResponse.of(
            "application/json; charset=utf-8",
            GSON.toJson(Collections.singletonMap("value", value)))
        .withHeader("Cache-Control", "no-cache");
  }

  /** A number that is written without a fraction if it has none, as script writes it. */
  public static Number number(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= Parameters.MAX_SAFE_INTEGER) {
      return (long) value;
    }
    return value;
  }
}
