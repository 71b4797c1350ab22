package dev.pollard.storage;

import java.io.IOException;
import java.nio.file.Path;

/** Writes numbered items to a folder, and prints each number once {@code setItem} has returned. */
final class WritingProcess {
  static final String ORIGIN = "https://example.test";

  private WritingProcess() {}

  /** Takes the folder, the keys' prefix and their count. Starts to write when its input ends. */
  public static void main(String[] args) throws IOException {
    try (Store store = Store.open(Path.of(args[0]), Long.MAX_VALUE)) {
      Storage storage = store.getStorage(ORIGIN);
      System.out.println("ready");
      System.in.readAllBytes();
      for (int i = 0; i < Integer.parseInt(args[2]); i++) {
        storage.setItem(args[1] + i, valueOf(i));
        System.out.println(i);
      }
    }
  }

  /** Some values span several pages, so that a kill can fall inside one. */
  static String valueOf(int number) {
    return (number + ";").repeat(number % 7 == 0 ? 2000 : 3);
  }

  static Process start(Path folder, Path temporaryFolder, String prefix, int count)
      throws IOException {
    return ChildProcess.of(
            WritingProcess.class,
            temporaryFolder,
            folder.toString(),
            prefix,
            Integer.toString(count))
        .start();
  }
}
