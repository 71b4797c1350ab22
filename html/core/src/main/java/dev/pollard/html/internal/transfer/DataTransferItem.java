package dev.pollard.html.internal.transfer;

import dev.pollard.html.file.File;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A text or a file in a {@link DataTransfer}. */
public final class DataTransferItem extends PlatformObject {
  private final String type;
  private final Object data;

  DataTransferItem(String type, Object data) {
    this.type = type;
    this.data = data;
  }

  public String getKind() {
    return data instanceof File ? "file" : "string";
  }

  public String getType() {
    return type;
  }

  public @Nullable File getAsFile() {
    return data instanceof File file ? file : null;
  }

  public void getAsString(RealmHost page, @Nullable FunctionStringCallback callback) {
    if (callback != null && data instanceof String text) {
      page.queueTask(() -> callback.accept(text));
    }
  }

  @Nullable String text() {
    return data instanceof String text ? text : null;
  }
}
