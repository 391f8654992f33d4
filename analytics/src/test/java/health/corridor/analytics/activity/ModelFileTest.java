package health.corridor.analytics.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final int FORMAT_AT = 16;

    private static ActivityModel decode(byte[] bytes) throws IOException {
        return ModelFile.decode(new ByteArrayInputStream(bytes), "my.model");
    }

    private static byte[] resealed(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - 4);
        return ByteBuffer.wrap(bytes)
                .putInt(bytes.length - 4, (int) crc.getValue())
                .array();
    }

    @Test
    void aSavedModelLoadsAsItWas(@TempDir Path folder) throws IOException {
        ActivityModel model = ActivityModel.shipped();

        ActivityModel loaded = ActivityModel.read(Files.write(folder.resolve("a"), model.toBytes()));

        assertThat(loaded.toBytes()).isEqualTo(model.toBytes());
        assertThat(loaded.version()).isEqualTo(model.version()).matches("legs-default-1-\\p{XDigit}{8}");
    }

    @Test
    void theShippedCardCreditsItsDataAndStatesItsTerms() {
        ModelCard card = ActivityModel.shipped().card();

        assertThat(card.credit()).contains("HuGaDB");
        assertThat(card.terms()).containsIgnoringCase("research use");
        assertThat(card.people()).hasSize(14);
    }

    @Property(tries = 60, seed = "1")
    void aChangedOrCutFileIsRefused(@ForAll boolean cut, @ForAll @IntRange(max = 130_000) int at) {
        byte[] bytes = ActivityModel.shipped().toBytes();
        bytes[at] ^= 4;

        assertThatThrownBy(() -> decode(cut ? Arrays.copyOf(bytes, at) : bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("my.model: .*(damaged|not a Corridor model).*");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, Integer.MAX_VALUE})
    void anImpossibleLengthIsRefusedDespiteAGoodChecksum(int length) {
        byte[] bytes = resealed(ByteBuffer.wrap(ActivityModel.shipped().toBytes())
                .putInt(FORMAT_AT + 4, length)
                .array());

        assertThatThrownBy(() -> decode(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aWeightThatIsNoNumberIsRefused() {
        byte[] bytes = ActivityModel.shipped().toBytes();
        ByteBuffer.wrap(bytes).putFloat(bytes.length - 8, Float.NaN);

        assertThatThrownBy(() -> decode(resealed(bytes))).hasMessageContaining("damaged");
    }

    @Test
    void aNewerFileIsNamedAsSuch() {
        byte[] bytes = resealed(ByteBuffer.wrap(ActivityModel.shipped().toBytes())
                .putInt(FORMAT_AT, 3)
                .array());

        assertThatThrownBy(() -> decode(bytes)).hasMessageContaining("newer release");
    }

    @Test
    void aMissingFileOrAFolderGetsASentence(@TempDir Path folder) {
        assertThatThrownBy(() -> ActivityModel.read(folder.resolve("none"))).hasMessageContaining("no such model file");
        assertThatThrownBy(() -> ActivityModel.read(folder)).isInstanceOf(BadInputException.class);
    }
}
