package dev.pollard.examples.spark;

import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Writes the title, text and links of every page in some WARC files to Parquet.
 *
 * <pre>spark-submit warc-to-parquet-1.jar 'crawl/*.warc.gz' pages [--scripts]</pre>
 */
public final class WarcToParquet {
  private WarcToParquet() {}

  public static void main(String[] args) throws IOException {
    boolean scripts = args.length == 3 && args[2].equals("--scripts");
    if (args.length != 2 && !scripts) {
      throw new IllegalArgumentException("Usage: INPUT OUTPUT [--scripts], not " + List.of(args));
    }
    WindowOptions options =
        WindowOptions.builder()
            .scripts(scripts)
            .scriptLimits(ScriptLimits.builder().maxTime(Duration.ofSeconds(10)).build())
            .limits(WindowLimits.builder().maxClockTime(Duration.ofSeconds(10)).build())
            .build();
    try (SparkSession spark = SparkSession.builder().appName("WarcToParquet").getOrCreate()) {
      run(spark, args[0], args[1], new Extractor(options));
    }
  }

  /** Each task reads whole files, as streams. The extractor travels to it with the lambda. */
  static void run(SparkSession spark, String input, String output, Extractor extractor) {
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .binaryFiles(input)
            .flatMap(file -> new WarcRows(file._1(), file._2(), extractor));
    spark.createDataFrame(rows, Extractor.SCHEMA).write().parquet(output);
  }
}
