package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The two tables that layout uses most, as fastutil has them and as the JDK does. */
@State(Scope.Thread)
public class LayoutTables extends Turns {
  @Param({"kerning", "boxes"})
  public String job = "";

  private final Long2IntMap primitivePairs = new Long2IntOpenHashMap();
  private final Map<Long, Integer> boxedPairs = new HashMap<>();
  private String text = "";
  private List<Element> elements = List.of();

  @Setup
  public void prepare() {
    List<Document> pages = Pages.all().stream().<Document>map(Html::parse).toList();
    elements = pages.stream().flatMap(page -> page.querySelectorAll("*").stream()).toList();
    text =
        pages.stream()
            .flatMap(page -> page.querySelectorAll("p").stream())
            .map(Element::getTextContent)
            .collect(Collectors.joining());
    // About as many pairs as a built-in face has.
    Random random = new Random(1);
    for (int i = 0; i < 900; i++) {
      long pair = pair(' ' + random.nextInt(400), ' ' + random.nextInt(400));
      primitivePairs.put(pair, i);
      boxedPairs.put(pair, i);
    }
    Answers.mustAgree(pollard(), peer());
  }

  private static long pair(int left, int right) {
    return (long) left << 32 | right;
  }

  @Override
  Object pollard() {
    if (job.equals("boxes")) {
      return fillAndRead(new Object2ObjectOpenHashMap<>());
    }
    int sum = 0;
    for (int i = 1; i < text.length(); i++) {
      sum += primitivePairs.get(pair(text.charAt(i - 1), text.charAt(i)));
    }
    return sum;
  }

  @Override
  Object peer() {
    if (job.equals("boxes")) {
      return fillAndRead(new HashMap<>());
    }
    int sum = 0;
    for (int i = 1; i < text.length(); i++) {
      sum += boxedPairs.getOrDefault(pair(text.charAt(i - 1), text.charAt(i)), 0);
    }
    return sum;
  }

  private long fillAndRead(Map<Element, Element> table) {
    elements.forEach(element -> table.put(element, element));
    return elements.stream().filter(element -> table.get(element) == element).count();
  }
}
