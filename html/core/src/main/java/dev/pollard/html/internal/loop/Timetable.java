package dev.pollard.html.internal.loop;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks of an event loop that wait for their time on its clock. */
final class Timetable {
  private final Clock clock;
  private final TreeSet<Scheduled> tasks = new TreeSet<>(Scheduled.IN_ORDER);

  /** Those that a wait for idleness does not wait for, with their delays. */
  private final Map<Scheduled, Double> distant = new HashMap<>();

  /** Those that no wait waits for. */
  private final Set<Scheduled> background = new HashSet<>();

  private long serial;

  Timetable(Clock clock) {
    this.clock = clock;
  }

  Scheduled add(TaskOwner owner, double millis, String description, Runnable steps) {
    long due = clock.after(Math.max(0, Clock.toMicros(millis)));
    Scheduled task = new Scheduled(owner, due, serial++, description, steps);
    if (owner.isActive()) {
      tasks.add(task);
    }
    return task;
  }

  void addDistant(TaskOwner owner, double millis, String description, Runnable steps) {
    if (owner.isActive()) {
      distant.put(add(owner, millis, description, steps), millis);
    }
  }

  Scheduled addBackground(TaskOwner owner, double millis, String description, Runnable steps) {
    Scheduled task = add(owner, millis, description, steps);
    if (owner.isActive()) {
      background.add(task);
    }
    return task;
  }

  void remove(Scheduled task) {
    background.remove(task);
    tasks.remove(task);
  }

  void removeAll(TaskOwner owner) {
    tasks.removeIf(task -> task.owner == owner);
    distant.keySet().removeIf(task -> task.owner == owner);
    background.removeIf(task -> task.owner == owner);
  }

  /** When the next task is due, or the end of time if there is none. */
  long nextDue() {
    return tasks.isEmpty() ? Long.MAX_VALUE : tasks.first().due;
  }

  /** Whether there is a task to wait for. */
  boolean hasWork(boolean ignoringDistant) {
    return tasks.size() > background.size() + (ignoringDistant ? distant.size() : 0);
  }

  /**
   * Takes the next task out. A distant one that is ignored starts its delay again, and gives null.
   */
  @Nullable Scheduled takeNext(boolean ignoringDistant) {
    Scheduled task = tasks.first();
    remove(task);
    Double delay = distant.remove(task);
    if (delay == null || !ignoringDistant) {
      return task;
    }
    addDistant(task.owner, delay, task.description, task.steps);
    return null;
  }

  boolean isDue() {
    return !tasks.isEmpty() && nextDue() <= clock.micros();
  }

  Stream<String> describe() {
    return tasks.stream()
        .filter(task -> !background.contains(task))
        .map(
            task ->
                task.description
                    + ", due in "
                    + Math.max(0, task.due - clock.micros()) / 1000
                    + " ms");
  }
}
