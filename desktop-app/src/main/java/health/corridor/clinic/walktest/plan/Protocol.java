package health.corridor.clinic.walktest.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import health.corridor.store.Json;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A kind of walk test, as data. A timed walk lasts until its limit and its result is metres; a walk with a goal ends at
 * its one length and its result is metres a second. Wording lies under {@code protocol.ID.*}.
 *
 * @param meaningfulChange the least change that matters, in the unit of the result
 * @param predicted whether the six-minute reference equations apply
 * @param twoTests whether the standard asks for a second test
 */
public record Protocol(
        String id,
        double limitS,
        @Nullable Double goalM,
        List<Prompt> prompts,
        double meaningfulChange,
        boolean predicted,
        boolean twoTests) {
    private static final List<Protocol> ALL = load();

    /** Every protocol, the usual one first. */
    public static List<Protocol> all() {
        return ALL;
    }

    /** The protocol with this id. */
    public static Optional<Protocol> find(String id) {
        return ALL.stream().filter(protocol -> protocol.id.equals(id)).findFirst();
    }

    /** Whether the walk ends at a distance rather than at a time. */
    public boolean hasGoal() {
        return goalM != null;
    }

    /** A piece of this protocol's wording, such as {@code name} or {@code instructions}. */
    public String text(String part) {
        return Messages.text("protocol." + id + "." + part);
    }

    /** A result rounded as it is shown, so that differences agree with the figures beside them. */
    public double rounded(double result) {
        return Double.parseDouble(Formats.fixed(result, decimals()));
    }

    /** A result with its unit. */
    public String withUnit(double result) {
        return Messages.text(hasGoal() ? "unit.speed" : "unit.metres", Formats.fixed(result, decimals()));
    }

    private int decimals() {
        return hasGoal() ? 2 : 0;
    }

    private static List<Protocol> load() {
        try (InputStream in = requireNonNull(Protocol.class.getResourceAsStream("protocols.json"))) {
            return List.of(Json.read(new String(in.readAllBytes(), UTF_8), Protocol[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
