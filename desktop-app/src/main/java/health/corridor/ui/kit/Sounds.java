package health.corridor.ui.kit;

/** The two sounds of a walk test. Neither call waits. */
public interface Sounds {
    /** There is something to say to the patient. */
    void chime();

    /** Saturation is too low. */
    void alarm();

    /** Whether this computer can play them. It may take a moment, so ask off the JavaFX thread. */
    boolean available();
}
