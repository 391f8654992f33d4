package health.corridor.analytics.activity;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.learn.Network;
import health.corridor.analytics.signal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A trained model. Immutable, and safe to share between threads. */
public final class ActivityModel {
    private final ModelCard card;
    private final Labels labels;
    private final Network network;

    ActivityModel(ModelCard card, Labels labels, Network network) {
        this.card = card;
        this.labels = labels;
        this.network = network;
    }

    /** The model that comes with Corridor, loaded on first use. */
    public static ActivityModel shipped() {
        return Shipped.MODEL;
    }

    /**
     * Loads a model file. It holds only numbers and text, so loading never runs code.
     *
     * @throws BadInputException when the file cannot be read, is damaged, or comes from a newer release
     */
    public static ActivityModel read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return ModelFile.decode(in, file.toString());
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": there is no such model file.", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": this cannot be read as a model file.", e);
        }
    }

    /** The content of the model's file, which {@link #read} loads. */
    public byte[] toBytes() {
        return ModelFile.encode(this);
    }

    /** Names the algorithm and these very weights, such as {@code legs-default-1-9f3a61c2}; store it with results. */
    public String version() {
        return String.join("-", card.track(), card.method(), ModelFile.edition(this));
    }

    /** Where the model came from and how it may be used. */
    public ModelCard card() {
        return card;
    }

    Labels labels() {
        return labels;
    }

    Network network() {
        return network;
    }

    private static final class Shipped {
        private static final String RESOURCE = "legs.model";
        static final ActivityModel MODEL = load();

        private Shipped() {}

        private static ActivityModel load() {
            try (InputStream in = ActivityModel.class.getResourceAsStream(RESOURCE)) {
                return ModelFile.decode(Objects.requireNonNull(in, RESOURCE), RESOURCE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
