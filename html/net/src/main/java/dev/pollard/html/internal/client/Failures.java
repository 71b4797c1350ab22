package dev.pollard.html.internal.client;

import java.io.EOFException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;

/** Puts the failure of a request into a few words. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof UnknownHostException) {
      return "unknown host";
    }
    if (failure instanceof ConnectException) {
      return "could not connect";
    }
    if (failure instanceof EOFException) {
      return "the connection was closed";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
