package health.corridor.installers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads which libraries a Linux binary links to, so that the build needs no binutils. Offsets are those of elf(5). */
final class Elf {
    private static final int MAGIC = 0x464c457f;
    private static final short LITTLE_ENDIAN_64 = 0x0102;
    private static final int SECTION_BYTES = 64;
    private static final int ENTRY_BYTES = 16;
    private static final int SHT_DYNAMIC = 6;
    private static final int DT_NEEDED = 1;

    private Elf() {}

    static List<String> needed(byte[] code) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(code).order(ByteOrder.LITTLE_ENDIAN);
        if (code.length < SECTION_BYTES || file.getInt(0) != MAGIC || file.getShort(4) != LITTLE_ENDIAN_64) {
            throw new IOException("The .deb can be built only with a JDK for amd64 or arm64.");
        }
        int sections = (int) file.getLong(0x28);
        int count = file.getShort(0x3c);
        List<String> needed = new ArrayList<>();
        for (int section = sections; section < sections + count * SECTION_BYTES; section += SECTION_BYTES) {
            if (file.getInt(section + 4) == SHT_DYNAMIC) {
                int names = offset(file, sections + file.getInt(section + 0x28) * SECTION_BYTES);
                for (int entry = offset(file, section); file.getLong(entry) != 0; entry += ENTRY_BYTES) {
                    if (file.getLong(entry) == DT_NEEDED) {
                        needed.add(text(code, names + (int) file.getLong(entry + 8)));
                    }
                }
            }
        }
        return needed;
    }

    private static int offset(ByteBuffer file, int section) {
        return (int) file.getLong(section + 0x18);
    }

    private static String text(byte[] code, int start) {
        int end = start;
        while (code[end] != 0) {
            end++;
        }
        return new String(code, start, end - start, StandardCharsets.US_ASCII);
    }
}
