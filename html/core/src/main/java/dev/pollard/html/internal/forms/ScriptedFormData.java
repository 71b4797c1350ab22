package dev.pollard.html.internal.forms;

import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.internal.engine.RealmHost;

/** The members of {@link FormData} that make a file, which script dates by its window's clock. */
public final class ScriptedFormData {
  private ScriptedFormData() {}

  public static void append(FormData data, RealmHost host, String name, Blob value) {
    data.append(name, dated(value, host));
  }

  public static void append(
      FormData data, RealmHost host, String name, Blob value, String filename) {
    data.append(name, dated(value, host), filename);
  }

  public static void set(FormData data, RealmHost host, String name, Blob value) {
    data.set(name, dated(value, host));
  }

  public static void set(FormData data, RealmHost host, String name, Blob value, String filename) {
    data.set(name, dated(value, host), filename);
  }

  private static File dated(Blob blob, RealmHost host) {
    return blob instanceof File file
        ? file
        : new File(blob.getBytes(), "blob", blob.getType(), host.currentTimeMillis());
  }
}
