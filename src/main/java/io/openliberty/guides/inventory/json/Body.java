package io.openliberty.guides.inventory.json;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.openliberty.guides.inventory.model.Limits;
import io.openliberty.guides.inventory.model.ProblemException;
import io.openliberty.guides.inventory.model.ProblemException.Kind;
import io.openliberty.guides.inventory.model.Turns;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A request's body or a host's reply. Working on one takes many times its size in memory, so a
 * large one waits in a file for its turn, and keeps that turn until it is closed. A slow sender
 * thus holds neither memory nor a turn.
 */
public final class Body implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Body.class.getName());
  private static final int PIECE_BYTES = 16 * 1024;
  private static final Semaphore TURNS = new Semaphore(Limits.LARGE_BODIES, true);

  private final byte[] start;
  private final @Nullable String charset;
  private @Nullable FileChannel rest;
  private boolean hasTurn;

  private Body(byte[] start, @Nullable String charset) {
    this.start = start;
    this.charset = charset;
  }

  /** Takes in a body whole, but stops at the first byte past the limit. */
  public static Body receive(InputStream in, long declaredLength, @Nullable String charset)
      throws IOException {
    requireWithinLimit(declaredLength);
    Body body = new Body(in.readNBytes(PIECE_BYTES), charset);
    try {
      byte[] piece = body.start;
      for (int length = piece.length; piece.length == PIECE_BYTES; length += piece.length) {
        piece = in.readNBytes(Math.min(PIECE_BYTES, Limits.BODY_BYTES + 1 - length));
        requireWithinLimit(length + piece.length);
        body.append(piece);
      }
      return body;
    } catch (IOException | RuntimeException e) {
      body.close();
      throw e;
    }
  }

  private static void requireWithinLimit(long length) {
    if (length > Limits.BODY_BYTES) {
      throw new ProblemException(Kind.TOO_LARGE, "The body is larger than 1 MiB.");
    }
  }

  private void append(byte[] piece) {
    try {
      if (rest == null) {
        rest = FileChannel.open(Files.createTempFile("body", null), READ, WRITE, DELETE_ON_CLOSE);
      }
      Channels.newOutputStream(rest).write(piece);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  /** Reads it, once, as one JSON object of this shape. */
  public <T> T read(Function<JsonInput, T> shape) {
    return JsonInput.read(rest == null ? start : whole(rest), charset, shape);
  }

  private byte[] whole(FileChannel file) {
    Turns.await(TURNS, "large bodies");
    hasTurn = true;
    try {
      byte[] whole = Arrays.copyOf(start, start.length + (int) file.size());
      Channels.newInputStream(file.position(0))
          .readNBytes(whole, start.length, whole.length - start.length);
      return whole;
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static ProblemException noRoom(IOException cause) {
    LOG.warning("A temporary file failed: " + cause);
    return new ProblemException(Kind.UNAVAILABLE, "The server has no room for a large body.");
  }

  @Override
  public void close() {
    if (hasTurn) {
      hasTurn = false;
      TURNS.release();
    }
    try {
      if (rest != null) {
        rest.close();
      }
    } catch (IOException e) {
      LOG.warning("A temporary file did not close: " + e);
    }
  }
}
