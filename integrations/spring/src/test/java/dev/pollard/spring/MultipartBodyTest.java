package dev.pollard.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.Html;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.user.User;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockPart;

class MultipartBodyTest {
  private static final String TYPE = "multipart/form-data; boundary=b";

  @Test
  void readsBackAnyFileThatAFormSends() throws IOException {
    Random random = new Random(19);
    HTMLFormElement form =
        Html.parse(
                "<form method=post enctype=multipart/form-data action=http://localhost/><input type=file name=f>")
            .querySelector("form", HTMLFormElement.class);
    byte[] alphabet = {'\r', '\n', '-', '"', 0, -1, 'b'};
    for (int i = 0; i < 300; i++) {
      byte[] content = new byte[random.nextInt(40)];
      for (int at = 0; at < content.length; at++) {
        content[at] = alphabet[random.nextInt(alphabet.length)];
      }
      User.upload(form.querySelector("input"), new File(content, "ü; name=" + i, "a/b"));
      ResourceRequest request = form.toRequest();

      List<MockPart> parts =
          MultipartBody.read(request.getHeaders().get("Content-Type"), request.getBody());

      assertThat(parts).extracting(MockPart::getName).containsExactly("f");
      assertThat(parts.get(0).getSubmittedFileName()).isEqualTo("ü; name=" + i);
      assertThat(parts.get(0).getInputStream()).hasBinaryContent(content);
    }
  }

  @Test
  void takesUnquotedNamesAndAnyTextAsAType() {
    String body =
        "--b\r\nContent-Disposition: form-data; name=\"a; filename=\"; filename=f.txt\r\nContent-Type: text\r\n\r\n1\r\n--b--";
    MockPart part = MultipartBody.read(TYPE, body.getBytes(StandardCharsets.UTF_8)).get(0);
    assertThat(List.of(part.getName(), part.getSubmittedFileName(), part.getContentType()))
        .containsExactly("a; filename=", "f.txt", "text");
  }

  @Test
  void saysWhatIsWrongWithABody() {
    assertThatThrownBy(() -> read("multipart/form-data", "")).hasMessageEndingWith("no boundary");
    assertThatThrownBy(() -> read(TYPE, "--b\r\n")).hasMessageEndingWith("with its boundary");
    assertThatThrownBy(() -> read(TYPE, "--b\r\nA: b\r\n--b--")).hasMessageEndingWith("do not end");
    assertThatThrownBy(() -> read(TYPE, "--b\r\n\r\nx\r\n--b--")).hasMessageEndingWith("no name");
  }

  private static void read(String type, String body) {
    MultipartBody.read(type, body.getBytes(StandardCharsets.UTF_8));
  }
}
