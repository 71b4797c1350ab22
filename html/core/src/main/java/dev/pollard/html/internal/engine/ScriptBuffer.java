package dev.pollard.html.internal.engine;

import java.nio.ByteBuffer;

/** An {@code ArrayBuffer}, or a typed array or {@code DataView} that shows a part of one. */
public interface ScriptBuffer extends ScriptObject {
  /** The name of the built-in class, such as {@code ArrayBuffer} or {@code Uint8Array}. */
  String type();

  /** False for an {@code ArrayBuffer}. */
  boolean isView();

  /** Where a view starts in its {@code ArrayBuffer}. */
  int byteOffset();

  /** Zero once the bytes have been transferred, or a view lies outside a buffer that shrank. */
  int byteLength();

  /** The bytes in one element of a typed array; otherwise 1. */
  int elementSize();

  /** The {@code ArrayBuffer} behind a view, or this one. */
  ScriptBuffer arrayBuffer();

  /** The very bytes that script sees, valid until script runs again. */
  ByteBuffer bytes();

  /** Whether the bytes have been transferred elsewhere. */
  boolean isDetached();

  /**
   * Moves all the bytes of {@link #arrayBuffer()} to a new one, and leaves the old one detached.
   *
   * @throws IllegalArgumentException if it is detached already
   */
  ScriptBuffer transfer();

  /** A new view of {@link #arrayBuffer()}, with so many elements of that {@link #type()}. */
  ScriptBuffer newView(String type, int byteOffset, int length);
}
