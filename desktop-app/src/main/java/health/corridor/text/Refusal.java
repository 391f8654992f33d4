package health.corridor.text;

/** Something that Corridor will not or cannot do. The message tells the user why, and what to try. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A refusal worded by a key of {@link Messages}. */
    public Refusal(String key, Object... arguments) {
        super(Messages.text(key, arguments));
    }

    /** The same, keeping what went wrong underneath. */
    public Refusal(Throwable cause, String key, Object... arguments) {
        super(Messages.text(key, arguments), cause);
    }
}
