package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Parses whole pages. */
@State(Scope.Thread)
@Warmup(iterations = 24, time = 1)
public class Parsing extends Turns {
  @Param({"string", "bytes", "crlf", "minified"})
  public String job = "";

  private List<String> pages = List.of();
  private List<byte[]> encoded = List.of();
  private final ParseOptions utf8 = ParseOptions.builder().charset("UTF-8").build();

  @Setup
  public void prepare() throws IOException {
    pages = Pages.comparable().stream().map(this::vary).toList();
    encoded = pages.stream().map(page -> page.getBytes(StandardCharsets.UTF_8)).toList();
    for (int i = 0; i < pages.size(); i++) {
      Answers.mustAgree(Pages.counts(withPollard(i)), Pages.counts(withJsoup(i)));
    }
  }

  @Override
  public Object pollard() {
    return IntStream.range(0, pages.size()).map(i -> withPollard(i).getChildElementCount()).sum();
  }

  @Override
  public Object peer() throws IOException {
    int roots = 0;
    for (int i = 0; i < pages.size(); i++) {
      roots += withJsoup(i).childrenSize();
    }
    return roots;
  }

  private Document withPollard(int page) {
    return job.equals("bytes") ? Html.parse(encoded.get(page), utf8) : Html.parse(pages.get(page));
  }

  private org.jsoup.nodes.Document withJsoup(int page) throws IOException {
    return job.equals("bytes")
        ? Jsoup.parse(new ByteArrayInputStream(encoded.get(page)), "UTF-8", "")
        : Jsoup.parse(pages.get(page));
  }

  private String vary(String page) {
    return switch (job) {
      case "crlf" -> page.replace("\r\n", "\n").replace("\n", "\r\n");
      case "minified" ->
          page.replaceAll(">\\s+<", "><").replaceAll("=\"([\\w./:#-]+)\"(?=[\\s>])", "=$1");
      default -> page;
    };
  }
}
