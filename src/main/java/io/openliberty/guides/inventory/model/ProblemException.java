package io.openliberty.guides.inventory.model;

import java.util.Optional;

/** An expected failure, with a message that is fit to show to the caller. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong, and the HTTP status that says so. */
  public enum Kind {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    TOO_LARGE(413),
    BAD_REPLY(502),
    UNAVAILABLE(503),
    TIMEOUT(504);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Kind kind;
  private final String detail;

  public ProblemException(Kind kind, String detail) {
    // No stack trace: the failure is expected, and the detail says all there is to say.
    super(detail, null, false, false);
    this.kind = kind;
    this.detail = detail;
  }

  public static ProblemException badRequest(String detail) {
    return new ProblemException(Kind.BAD_REQUEST, detail);
  }

  /** Finds the problem in an exception that a framework may have wrapped. */
  public static Optional<ProblemException> within(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof ProblemException problem) {
        return Optional.of(problem);
      }
    }
    return Optional.empty();
  }

  public Kind kind() {
    return kind;
  }

  public String detail() {
    return detail;
  }
}
