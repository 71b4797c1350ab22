package dev.pollard.webapi.file;

import dev.pollard.html.file.Blob;
import dev.pollard.webidl.internal.PlatformObject;

/**
 * <a href="https://w3c.github.io/FileAPI/#FileReaderSync">Reads a blob at once</a>, as only a
 * worker may.
 */
public final class FileReaderSync extends PlatformObject {
  public byte[] readAsArrayBuffer(Blob blob) {
    return blob.getBytes();
  }

  public String readAsBinaryString(Blob blob) {
    return BlobText.binary(blob);
  }

  public String readAsText(Blob blob, String label) {
    return BlobText.decoded(blob, label);
  }

  public String readAsDataURL(Blob blob) {
    return BlobText.dataUrl(blob);
  }
}
