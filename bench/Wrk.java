import io.openliberty.guides.testing.Program;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of wrk: requests per second, and latencies in milliseconds. */
record Wrk(double rate, double median, double p99) {
  static Wrk run(String url, int connections, int seconds)
      throws IOException, InterruptedException {
    String report =
        Program.of(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds + "s",
                "--timeout",
                "30s",
                "--latency",
                url)
            .run();
    if (report.contains("Non-2xx") || report.contains("Socket errors")) {
      throw new IllegalStateException("Some requests failed:\n" + report);
    }
    return new Wrk(number(report, "Requests/sec:"), number(report, " 50%"), number(report, " 99%"));
  }

  /** One connection first, which leaves the JIT compiler some of the processor. */
  static void warmUp(String url) throws IOException, InterruptedException {
    for (int i = 0; i < 2; i++) {
      run(url, 1, 15);
      run(url, 16, 15);
    }
  }

  /** The run with the median rate. */
  static Wrk typical(List<Wrk> runs) {
    return runs.stream().sorted(Comparator.comparing(Wrk::rate)).toList().get(runs.size() / 2);
  }

  private static double number(String report, String label) {
    Matcher found = Pattern.compile(label + " +([\\d.]+)(us|ms|s)?").matcher(report);
    if (!found.find()) {
      throw new IllegalStateException("No '" + label + "' in:\n" + report);
    }
    double value = Double.parseDouble(found.group(1));
    return "us".equals(found.group(2))
        ? value / 1000
        : "s".equals(found.group(2)) ? value * 1000 : value;
  }

  @Override
  public String toString() {
    return "%.0f requests/s, median %.2f ms, p99 %.2f ms".formatted(rate, median, p99);
  }
}
