package dev.pollard.html;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How {@link Html} parses. The options are serializable, unless an error listener is not. */
public final class ParseOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** No URL, the encoding sniffed, and nothing recorded beside the tree. */
  public static final ParseOptions DEFAULT = builder().build();

  private final @Nullable String url;
  private final @Nullable Encoding encoding;
  private final boolean declarativeShadowRoots;
  private final boolean sourcePositions;
  private final boolean preserveSource;

  @SuppressWarnings("serial") // Checked in writeObject.
  private final @Nullable Consumer<? super ParseError> errorListener;

  private final ParseLimits limits;

  private ParseOptions(Builder builder) {
    this.url = builder.url;
    this.encoding = builder.encoding;
    this.declarativeShadowRoots = builder.declarativeShadowRoots;
    this.sourcePositions = builder.sourcePositions;
    this.preserveSource = builder.preserveSource;
    this.errorListener = builder.errorListener;
    this.limits = builder.limits;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.url = url;
    builder.encoding = encoding;
    builder.declarativeShadowRoots = declarativeShadowRoots;
    builder.sourcePositions = sourcePositions;
    builder.preserveSource = preserveSource;
    builder.errorListener = errorListener;
    builder.limits = limits;
    return builder;
  }

  /** What {@link Builder#url} set. */
  public @Nullable String getUrl() {
    return url;
  }

  /** The name of the encoding that {@link Builder#charset} set, or null if it is sniffed. */
  public @Nullable String getCharset() {
    return encoding == null ? null : encoding.getName();
  }

  /** What {@link Builder#declarativeShadowRoots} set. */
  public boolean getDeclarativeShadowRoots() {
    return declarativeShadowRoots;
  }

  /** What {@link Builder#sourcePositions} set. */
  public boolean getSourcePositions() {
    return sourcePositions;
  }

  /** What {@link Builder#preserveSource} set. */
  public boolean getPreserveSource() {
    return preserveSource;
  }

  /** What {@link Builder#onError} set, or null. */
  public @Nullable Consumer<? super ParseError> getErrorListener() {
    return errorListener;
  }

  /** What {@link Builder#limits} set. */
  public ParseLimits getLimits() {
    return limits;
  }

  @Nullable Encoding encoding() {
    return encoding;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    if (errorListener != null && !(errorListener instanceof Serializable)) {
      throw new NotSerializableException(
          "ParseOptions: the listener given to onError is not serializable; set it after the"
              + " options have been sent, or make it Serializable");
    }
    out.defaultWriteObject();
  }

  /** Builds {@link ParseOptions}. */
  public static final class Builder {
    private @Nullable String url;
    private @Nullable Encoding encoding;
    private boolean declarativeShadowRoots;
    private boolean sourcePositions;
    private boolean preserveSource;
    private @Nullable Consumer<? super ParseError> errorListener;
    private ParseLimits limits = ParseLimits.DEFAULT;

    private Builder() {}

    /**
     * The document's URL, which its links are resolved against. By default a file has its own URL,
     * and other input {@code about:blank}.
     *
     * @throws IllegalArgumentException if it is not an absolute URL
     */
    public Builder url(String url) {
      this.url = UrlRecord.require("url", url, null).href();
      return this;
    }

    /**
     * The encoding of bytes, as an HTTP header would give it. It wins over a {@code <meta>}, but
     * not over a byte-order mark. Labels are the web's: {@code "latin1"} means windows-1252.
     *
     * @throws IllegalArgumentException if browsers have no such encoding
     */
    public Builder charset(String label) {
      encoding = Charsets.require(Encoding.forLabel(label), label);
      return this;
    }

    /** As {@link #charset(String)}, for the encoding that browsers use in the charset's place. */
    public Builder charset(Charset charset) {
      encoding = Charsets.require(Encoding.forCharset(charset), charset.name());
      return this;
    }

    /**
     * Whether {@code <template shadowrootmode>} makes a shadow tree, as it always does in a window.
     * By default it stays a template, as with {@code DOMParser}.
     */
    public Builder declarativeShadowRoots(boolean enabled) {
      declarativeShadowRoots = enabled;
      return this;
    }

    /** Whether to keep each element's line and column, for {@link Html#getSourcePosition}. */
    public Builder sourcePositions(boolean enabled) {
      sourcePositions = enabled;
      return this;
    }

    /**
     * Whether to keep the markup, for editing without reformatting. {@link Html#serialize} and
     * {@link Html#write} then give the document back byte for byte, in its own encoding, and after
     * edits only the changed tags and text differ. They refuse an edit that cannot be written so.
     */
    public Builder preserveSource(boolean enabled) {
      preserveSource = enabled;
      return this;
    }

    /** Hears of each parse error, in order. Looking for them makes parsing many times slower. */
    public Builder onError(Consumer<? super ParseError> listener) {
      errorListener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** The limits for the document, and for markup that is parsed into it later. */
    public Builder limits(ParseLimits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    public ParseOptions build() {
      return new ParseOptions(this);
    }
  }
}
