package dev.pollard.script.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompressionTest {
  private static final String HELPERS =
      """
      const through = (data, stream) => new Response(new Blob([data]).stream().pipeThrough(stream)).bytes();
      """;

  @ParameterizedTest
  @CsvSource({"gzip, 1f8b", "deflate, 789c", "deflate-raw, 2b49"})
  void textComesBackFromItsFormat(String format, String start) {
    String script =
        """
        const text = 'tea '.repeat(50000), packed = await through(text, new CompressionStream(format));
        const short = await through('tea', new CompressionStream(format));
        return [hex(short.slice(0, 2)), packed.length < 1000,
            new TextDecoder().decode(await through(packed, new DecompressionStream(format))) === text,
            await failure(through(packed.slice(0, -1), new DecompressionStream(format))),
            await failure(through(new Blob([packed, 'x']), new DecompressionStream(format)))];""";
    assertThat(AsyncScript.run(HELPERS + "const format = '" + format + "';" + script))
        .isEqualTo(start + ",true,true,TypeError,TypeError");
  }

  @Test
  void bombIsUnpackedOnlyAsFarAsItIsRead() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bomb)) {
      out.write(new byte[40 << 20]);
    }
    String script =
        """
        const {readable, writable} = new DecompressionStream('gzip'), reader = readable.getReader();
        let total = 0;
        writable.getWriter().write(bytes(bomb)).then(() => log.push('written after ' + (total >> 20)));
        while (total < 40 << 20) {
          total += (await reader.read()).value.length;
          if (total % (1 << 20) === 0) await pause();
        }
        return log;""";
    assertThat(
            AsyncScript.run(
                "const bomb = '" + HexFormat.of().formatHex(bomb.toByteArray()) + "';" + script))
        .isEqualTo("written after 32");
  }
}
