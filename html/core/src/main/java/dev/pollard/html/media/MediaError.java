package dev.pollard.html.media;

import dev.pollard.webidl.internal.PlatformObject;

/**
 * Why a media element cannot play. With no fetching and no decoding, the only cause is an
 * unsupported source.
 *
 * @see <a href="https://html.spec.whatwg.org/#mediaerror">HTML</a>
 */
public final class MediaError extends PlatformObject {
  /** The user stopped the download. */
  public static final int MEDIA_ERR_ABORTED = 1;

  /** The download failed. */
  public static final int MEDIA_ERR_NETWORK = 2;

  /** The data is corrupt. */
  public static final int MEDIA_ERR_DECODE = 3;

  /** The source cannot be played at all. */
  public static final int MEDIA_ERR_SRC_NOT_SUPPORTED = 4;

  private final String message;

  MediaError(String message) {
    this.message = message;
  }

  /** One of this class's constants. */
  public int getCode() {
    return MEDIA_ERR_SRC_NOT_SUPPORTED;
  }

  /** Names the source and what is wrong with it. */
  public String getMessage() {
    return message;
  }
}
