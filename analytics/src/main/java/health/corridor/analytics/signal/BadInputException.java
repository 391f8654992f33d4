package health.corridor.analytics.signal;

/** Input that cannot be used. The message is one plain sentence for the user, naming the place and the cause. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault that the sentence describes in full. */
    public BadInputException(String sentence) {
        super(sentence);
    }

    /** A fault that came to light as another exception. */
    public BadInputException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
