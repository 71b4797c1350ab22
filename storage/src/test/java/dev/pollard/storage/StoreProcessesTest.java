package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreProcessesTest {
  @TempDir Path folder;
  @TempDir Path temporaryFolder;

  @Test
  void everyAcknowledgedWriteSurvivesAKill() throws Exception {
    Random random = new Random(20);
    Map<String, String> acknowledged = new HashMap<>();
    for (int round = 0; round < 20; round++) {
      String prefix = round + ":";
      long count =
          writeUntilKilled(
              WritingProcess.start(folder, temporaryFolder, prefix, Integer.MAX_VALUE), random);
      for (int i = 0; i < count; i++) {
        acknowledged.put(prefix + i, WritingProcess.valueOf(i));
      }
      // On other rounds it is the next writer that finds the killed one's log.
      if (round % 4 == 3) {
        assertThat(items()).containsAllEntriesOf(acknowledged);
      }
    }
  }

  @Test
  void indexedDbTransactionSurvivesAKillWholeOrNotAtAll() throws Exception {
    Random random = new Random(21);
    long acknowledged = 0;
    for (int round = 0; round < 8; round++) {
      Process writer =
          ChildProcess.of(NotesProcess.class, temporaryFolder, folder.toString()).start();
      acknowledged += 2 * writeUntilKilled(writer, random);
      // On other rounds it is the next writer that finds the killed one's log.
      if (round % 2 == 1) {
        try (Store store = Store.open(folder)) {
          Notes notes = new Notes(store);
          List<String> texts = notes.all();
          assertThat((long) texts.size()).isEven().isBetween(acknowledged, acknowledged + 4);
          assertThat(texts)
              .isEqualTo(
                  IntStream.range(0, texts.size()).mapToObj(WritingProcess::valueOf).toList());
          assertThat(notes.indexed()).isEqualTo(texts.stream().sorted().toList());
          acknowledged = texts.size();
        }
      }
    }
  }

  @Test
  void twoProcessesShareANewFolder() throws Exception {
    List<Process> writers =
        List.of(
            WritingProcess.start(folder, temporaryFolder, "a", 500),
            WritingProcess.start(folder, temporaryFolder, "b", 500));
    try {
      for (Process writer : writers) {
        assertThat(outputOf(writer).readLine()).isEqualTo("ready");
      }
      for (Process writer : writers) {
        writer.getOutputStream().close();
      }
      for (Process writer : writers) {
        assertThat(outputOf(writer).lines()).hasSize(500);
        assertThat(writer.waitFor()).isZero();
      }
    } finally {
      writers.forEach(Process::destroyForcibly);
    }

    Map<String, String> expected = new HashMap<>();
    for (int i = 0; i < 500; i++) {
      expected.put("a" + i, WritingProcess.valueOf(i));
      expected.put("b" + i, WritingProcess.valueOf(i));
    }
    assertThat(items()).isEqualTo(expected);
  }

  /** Gives the number of writes that the process acknowledged. */
  private static long writeUntilKilled(Process writer, Random random) throws Exception {
    try (BufferedReader output = outputOf(writer)) {
      writer.getOutputStream().close();
      assertThat(output.readLine()).isEqualTo("ready");
      int awaited = 1 + random.nextInt(200);
      for (int i = 0; i < awaited; i++) {
        assertThat(output.readLine()).isEqualTo(Integer.toString(i));
      }
      LockSupport.parkNanos(random.nextInt(2_000_000));
      // Through the handle, which leaves the pipe open for the last acknowledgements.
      writer.toHandle().destroyForcibly();
      long late = output.lines().count();
      assertThat(writer.waitFor()).isNotZero();
      return awaited + late;
    } finally {
      writer.destroyForcibly();
    }
  }

  private static BufferedReader outputOf(Process process) {
    return process.inputReader(StandardCharsets.UTF_8);
  }

  private Map<String, String> items() {
    try (Store store = Store.open(folder)) {
      Storage storage = store.getStorage(WritingProcess.ORIGIN);
      assertThat(storage.keys()).hasSize(storage.getLength());
      return storage.stream().collect(Collectors.toMap(key -> key, storage::getItem));
    }
  }
}
