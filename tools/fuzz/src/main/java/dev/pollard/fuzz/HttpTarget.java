package dev.pollard.fuzz;

import dev.pollard.html.internal.client.ReplyHead;
import dev.pollard.html.internal.fetch.DownloadName;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.Challenge;
import dev.pollard.html.internal.http.EventStreamParser;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.Login;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Takes the head of a reply, which is also read as a stream of events. */
public final class HttpTarget {
  private static final UrlRecord ADDRESS =
      UrlRecord.require("fuzz", "https://ann:pw@a.test/b", null);

  private HttpTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    checkEvents(input);
    HeaderList headers;
    try {
      headers = HeaderList.of(ReplyHead.parse(input).reply().headers());
    } catch (IOException e) {
      return;
    }
    Challenge challenge = Challenge.strongest(headers.getAll("WWW-Authenticate"));
    if (challenge != null) {
      Login login = Login.of(ADDRESS);
      login.answer(challenge);
      Check.same(
          "an answer is one header",
          true,
          HttpSyntax.isHeaderValue(login.authorization("GET", "/b")));
    }
    String name =
        DownloadName.of(
            FetchResponse.of(ADDRESS, ResourceResponse.of(200, headers, new byte[0])), "");
    Check.same("a download's name is no path", true, name.matches("[^./\\\\][^/\\\\]*"));
  }

  private static void checkEvents(byte[] input) {
    EventStreamParser parser = new EventStreamParser("");
    List<EventStreamParser.Message> byteByByte = new ArrayList<>();
    for (byte b : input) {
      byteByByte.addAll(parser.read(new byte[] {b}));
    }
    Check.same(
        "events do not depend on the pieces", new EventStreamParser("").read(input), byteByByte);
  }
}
