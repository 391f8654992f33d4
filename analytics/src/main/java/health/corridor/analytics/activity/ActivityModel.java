package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A trained model of one track. Immutable, and safe to share between threads. */
public final class ActivityModel {
    private static final List<String> SHIPPED = List.of("legs", "legs-body", "hands", "carry");
    private static final Map<String, ActivityModel> LOADED = new ConcurrentHashMap<>();

    private final ModelCard card;
    private final List<Part> parts;
    private volatile @Nullable String version;

    ActivityModel(ModelCard card, List<Part> parts) {
        this.card = card;
        this.parts = List.copyOf(parts);
    }

    /** The shipped model for the legs from the feet, loaded on first use. */
    public static ActivityModel shipped() {
        return resource(SHIPPED.get(0));
    }

    /** Every model that comes with Corridor: legs from the feet, legs from a phone or a wrist, hands, and carry. */
    public static List<ActivityModel> allShipped() {
        return SHIPPED.stream().map(ActivityModel::resource).toList();
    }

    private static ActivityModel resource(String name) {
        return LOADED.computeIfAbsent(name + ".model", file -> {
            try (InputStream in = ActivityModel.class.getResourceAsStream(file)) {
                return ModelFile.decode(Objects.requireNonNull(in, file), file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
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

    /**
     * Loads what {@link #toBytes} gave.
     *
     * @param name what to call the model in messages
     * @throws BadInputException as {@link #read} does
     */
    public static ActivityModel fromBytes(byte[] bytes, String name) {
        return ModelFile.decode(bytes, name);
    }

    /** The content of the model's file, which {@link #read} loads. */
    public byte[] toBytes() {
        return ModelFile.encode(this);
    }

    /** Names the algorithm and these very weights, such as {@code legs-default-1-9f3a61c2}; store it with results. */
    public String version() {
        String known = version;
        if (known == null) {
            known = String.join("-", card.track(), card.method(), ModelFile.edition(this));
            version = known;
        }
        return known;
    }

    /** Where the model came from and how it may be used. */
    public ModelCard card() {
        return card;
    }

    /** The placements whose sensors it reads. */
    public Set<Placement> placements() {
        Set<Placement> placements = EnumSet.noneOf(Placement.class);
        parts.forEach(part -> placements.addAll(part.learned().placements()));
        return Collections.unmodifiableSet(placements);
    }

    /** Whether it can make something of such a sensor. */
    public boolean reads(Placement placement, Layout layout) {
        return parts.stream().anyMatch(part -> part.learned().reads(placement, layout));
    }

    /** The labels that it can give besides {@code unknown}, in alphabetical order. */
    public List<String> labels() {
        return parts.stream()
                .flatMap(part -> part.learned().labels().stream())
                .distinct()
                .sorted()
                .toList();
    }

    List<Part> parts() {
        return parts;
    }

    /** The first part, which for a published method is the only one. */
    Learned learned() {
        return parts.get(0).learned();
    }
}
