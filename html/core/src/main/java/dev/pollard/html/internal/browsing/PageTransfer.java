package dev.pollard.html.internal.browsing;

import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchListener;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.PieceQueue;
import dev.pollard.html.internal.loop.Inbox;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.internal.parser.PieceDecoder;
import dev.pollard.html.internal.scripts.ScriptedParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The response to a navigation, on its way. A page is shown once it has come whole, which keeps its
 * encoding and the order of its tasks the same from run to run. Only HTML that is slow to end is
 * shown in part, and parsed as the rest comes.
 */
final class PageTransfer implements FetchListener {
  /** On the window's clock, which first stands still for the request. */
  private static final int PATIENCE_MILLIS = 500;

  private final BrowsingGroup group;
  private final Inbox inbox;
  private final BiConsumer<@Nullable FetchResponse, @Nullable Throwable> onArrival;
  private final PieceQueue unread = new PieceQueue();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CompletableFuture<FetchResponse> end;
  private @Nullable FetchResponse head;
  private @Nullable Scheduled patience;
  private boolean unfinished;

  /** The page that shows a part, and its decoder. */
  private @Nullable PageLoad load;

  private @Nullable PieceDecoder decoder;

  /** The last argument takes the response, or else the failure. */
  PageTransfer(
      BrowsingGroup group,
      FetchRequest request,
      @Nullable FetchClient client,
      BiConsumer<@Nullable FetchResponse, @Nullable Throwable> onArrival) {
    this.group = group;
    this.onArrival = onArrival;
    // It outlasts the page that it replaces.
    inbox = group.loop().openInbox(group, request.toString());
    end = group.network().stream(request, client, this);
    inbox.endWith(end, this::ended);
  }

  void cancel() {
    end.cancel(true);
  }

  /** Whether the response was handed over before its end. */
  boolean isUnfinished() {
    return unfinished;
  }

  @Override
  public void onResponse(FetchResponse response) {
    inbox.post(() -> head = response);
  }

  @Override
  public void onData(byte[] piece) {
    if (unread.add(piece)) {
      inbox.post(() -> received(unread.remove()));
    }
  }

  private void received(byte[] piece) {
    bytes.writeBytes(piece);
    if (load != null) {
      ScriptedParser.append(load.document(), decode(piece, /* last= */ false), /* last= */ false);
    } else if (patience == null && !end.isDone()) {
      patience =
          group
              .loop()
              .schedule(group, PATIENCE_MILLIS, "showing a part of the page", this::showPart);
    }
  }

  private void showPart() {
    FetchResponse part = Objects.requireNonNull(head).withBody(bytes.toByteArray(), null);
    if (!end.isDone() && PageContent.of(part).isHtml()) {
      unfinished = true;
      onArrival.accept(part, null);
      if (load == null) {
        cancel();
      }
    }
  }

  /** Starts to parse what has come. From now on the rest goes to that parser. */
  ScriptedParser parse(Page page, Function<byte[], Encoding> sniffer) {
    load = page.load();
    decoder = new PieceDecoder(sniffer, Integer.MAX_VALUE);
    page.onDiscard(this::cancel);
    return ScriptedParser.ofHtmlStart(
        page.document(), decode(bytes.toByteArray(), /* last= */ false));
  }

  /** Decodes the next piece, and tells the document its encoding, which that may have changed. */
  private String decode(byte[] piece, boolean last) {
    String text = Objects.requireNonNull(decoder).decode(piece, last);
    Tree.state(Objects.requireNonNull(load).document()).encoding = decoder.encoding().getName();
    return text;
  }

  private void ended(@Nullable FetchResponse response, @Nullable Throwable failure) {
    if (patience != null) {
      patience.cancel();
    }
    if (!unfinished) {
      onArrival.accept(
          response == null ? null : response.withBody(bytes.toByteArray(), response.truncation()),
          failure);
    } else if (load != null && head != null && load.page().isActive()) {
      IOException cut =
          response != null
              ? response.truncation()
              : new IOException(Objects.requireNonNull(failure).getMessage(), failure);
      load.responseEnded(head.withBody(bytes.toByteArray(), cut));
      ScriptedParser.append(
          load.document(), decode(new byte[0], /* last= */ true), /* last= */ true);
    }
  }
}
