package health.corridor.mishaps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Looks for words in files and their names, in four encodings, and inside zlib, gzip and zip streams. */
final class NameSearch {
    private static final int MOST_INFLATED = 1 << 22;

    private final List<String> needles;
    private final byte[] inflated = new byte[MOST_INFLATED];

    NameSearch(String... words) {
        needles = Stream.of(words)
                .flatMap(word -> Stream.of(word, word.toLowerCase(Locale.ROOT), word.toUpperCase(Locale.ROOT)))
                .flatMap(word -> Stream.of(UTF_8, UTF_16BE, UTF_16LE, ISO_8859_1)
                        .map(encoding -> new String(word.getBytes(encoding), ISO_8859_1)))
                .distinct()
                .toList();
    }

    /** The files under a folder that hold any of the words. */
    List<Path> in(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path path : Folders.walk(folder)) {
            if (holds(new String(path.toString().getBytes(UTF_8), ISO_8859_1))
                    || (Files.isRegularFile(path) && holds(Files.readAllBytes(path)))) {
                found.add(path);
            }
        }
        return found;
    }

    boolean holds(byte[] bytes) {
        for (int at = 0; at + 30 < bytes.length; at++) {
            int start = deflatedFrom(bytes, at);
            if (start > 0 && start < bytes.length && holds(inflate(bytes, start))) {
                return true;
            }
        }
        return holds(new String(bytes, ISO_8859_1));
    }

    private boolean holds(String bytes) {
        return needles.stream().anyMatch(bytes::contains);
    }

    /** Where the compressed data starts, if a header stands here; otherwise 0. */
    private static int deflatedFrom(byte[] bytes, int at) {
        int two = (bytes[at] & 255) << 8 | bytes[at + 1] & 255;
        if (bytes[at] == 0x78 && two % 31 == 0) {
            return at + 2;
        }
        if (two == 0x1f8b) {
            return at + 10;
        }
        return two == 0x504b && bytes[at + 2] == 3 ? at + 30 + (bytes[at + 26] & 255) + (bytes[at + 28] & 255) : 0;
    }

    private String inflate(byte[] bytes, int start) {
        Inflater inflater = new Inflater(true);
        inflater.setInput(bytes, start, bytes.length - start);
        int length;
        try {
            length = inflater.inflate(inflated);
        } catch (DataFormatException brokenOff) {
            length = inflater.getTotalOut();
        }
        inflater.end();
        return new String(inflated, 0, length, ISO_8859_1);
    }
}
