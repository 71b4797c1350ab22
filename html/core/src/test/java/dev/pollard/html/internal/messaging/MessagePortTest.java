package dev.pollard.html.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessagePortTest {
  @Test
  void messageToARemovedFrameIsNotKept() {
    try (Window window = Window.fromHtml("<iframe></iframe>")) {
      MessageChannel channel =
          new MessageChannel(Page.of(window), Page.of(window.getFrames().get(0)));
      channel.getPort2().start();
      window.waitFor("iframe").remove();

      Reference<Object> message = postObject(channel.getPort1());
      System.gc();

      assertThat(message.get()).isNull();
      assertThat(channel.getPort2().canTransfer()).as("the port is still open").isTrue();
    }
  }

  private static Reference<Object> postObject(MessagePort port) {
    Object message = new Object();
    port.postMessage(message, List.of());
    return new WeakReference<>(message);
  }
}
