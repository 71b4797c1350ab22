package dev.pollard.storage;

import dev.pollard.storage.internal.indexed.Transaction;
import java.io.IOException;
import java.nio.file.Path;

/** Adds notes to a folder, two in each transaction, and prints a number after each commit. */
final class NotesProcess {
  private NotesProcess() {}

  /** Takes the folder. Starts to write when its input ends. */
  public static void main(String[] args) throws IOException {
    try (Store store = Store.open(Path.of(args[0]), Long.MAX_VALUE)) {
      Notes notes = new Notes(store);
      int first = notes.all().size();
      System.out.println("ready");
      System.in.readAllBytes();
      for (int i = 0; ; i++) {
        Transaction transaction = notes.begin();
        for (int key = first + 2 * i; key < first + 2 * i + 2; key++) {
          notes.put(transaction, key, WritingProcess.valueOf(key));
        }
        transaction.commit();
        System.out.println(i);
      }
    }
  }
}
