package dev.pollard.html;

import dev.pollard.html.internal.encoding.Encoding;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How {@link Html} serializes and writes. */
public final class WriteOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** UTF-8, no indenting, and a refusal of what HTML cannot represent. */
  public static final WriteOptions DEFAULT = builder().build();

  private final @Nullable Encoding encoding;
  private final int indent;
  private final boolean strict;

  private WriteOptions(Builder builder) {
    this.encoding = builder.encoding;
    this.indent = builder.indent;
    this.strict = builder.strict;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.encoding = encoding;
    builder.indent = indent;
    builder.strict = strict;
    return builder;
  }

  /** The name of the encoding that {@link Builder#charset} set, such as {@code "UTF-8"}. */
  public String getCharset() {
    return Objects.requireNonNullElse(encoding, Encoding.UTF_8).getName();
  }

  /** What {@link Builder#indent} set. */
  public int getIndent() {
    return indent;
  }

  /** What {@link Builder#strict} set. */
  public boolean getStrict() {
    return strict;
  }

  @Nullable Encoding encoding() {
    return encoding;
  }

  /** Builds {@link WriteOptions}. */
  public static final class Builder {
    private @Nullable Encoding encoding;
    private int indent;
    private boolean strict = true;

    private Builder() {}

    /**
     * The encoding of written bytes. A character that it lacks becomes a reference, or where none
     * would be decoded, as in a script, is refused. The document is made to declare the encoding.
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
     * Indents each level by this many spaces; 0, the default, adds no white space. Lines break only
     * where the document's own styles say that white space does not show.
     */
    public Builder indent(int spaces) {
      if (spaces < 0 || spaces > 16) {
        throw new IllegalArgumentException("indent: " + spaces + " is not from 0 to 16");
      }
      indent = spaces;
      return this;
    }

    /**
     * With false, text that HTML cannot represent is written as {@code outerHTML} has it, and may
     * parse back as markup.
     */
    public Builder strict(boolean enabled) {
      strict = enabled;
      return this;
    }

    public WriteOptions build() {
      return new WriteOptions(this);
    }
  }
}
