package pcc.api;

/** Input that cannot be used. The user sees the message alone, so it names cause and remedy. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports bad input. */
  public BadInputException(String message) {
    super(message);
  }

  /** Reports bad input, keeping the failure that revealed it for {@code --debug}. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
