package dev.pollard.webapi.global;

/** {@code navigator.mimeTypes}. */
public final class MimeTypeArray extends EmptyList {
  MimeTypeArray() {}
}
