package dev.pollard.webidl.internal;

import org.jspecify.annotations.Nullable;

/**
 * The base of every object that script can see. It costs one field, behind which {@link
 * SparseField}s keep what few objects need: listeners, cached views, the script wrapper.
 */
public abstract class PlatformObject {
  SparseField.@Nullable Entry sparseFields;

  protected PlatformObject() {}
}
