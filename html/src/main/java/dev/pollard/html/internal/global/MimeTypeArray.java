package dev.pollard.html.internal.global;

/** {@code navigator.mimeTypes}. */
public final class MimeTypeArray extends EmptyList {
  MimeTypeArray() {}
}
