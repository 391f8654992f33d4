package health.corridor.clinic.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;

/**
 * What a merge would do.
 *
 * @param obstacles why it cannot be done
 * @param dangers what the doctor must confirm having read
 * @param notes what else will happen
 */
public record MergePreview(
        Side kept, Side other, Side merged, List<String> obstacles, List<String> dangers, List<String> notes) {

    /** For the field {@code seen}, by which a merge is refused if anything here has changed since it was shown. */
    public String seen() {
        return UUID.nameUUIDFromBytes(toString().getBytes(UTF_8)).toString();
    }
}
