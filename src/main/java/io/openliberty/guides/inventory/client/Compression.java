package io.openliberty.guides.inventory.client;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.hc.client5.http.entity.DeflateInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks a reply. HttpClient would do it too, but with the JDK's unguarded gzip reader. */
final class Compression {
  static final String ACCEPTED = "gzip, deflate";

  private Compression() {}

  static InputStream undo(@Nullable String encoding, InputStream packed) throws IOException {
    return switch (String.valueOf(encoding).toLowerCase(Locale.ROOT)) {
      case "gzip", "x-gzip" -> new ShallowGzip(packed);
      case "deflate" -> new DeflateInputStream(packed);
      default -> packed;
    };
  }

  /** The JDK's reader calls itself for each empty member, until the stack overflows. */
  private static final class ShallowGzip extends GZIPInputStream {
    private static final int EMPTY_MEMBERS = 100;

    private int depth;

    ShallowGzip(InputStream packed) throws IOException {
      super(packed);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (++depth > EMPTY_MEMBERS) {
        throw new ZipException("Too many empty members");
      }
      int count = super.read(buffer, offset, length);
      depth--;
      return count;
    }
  }
}
