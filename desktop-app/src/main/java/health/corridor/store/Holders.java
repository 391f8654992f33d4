package health.corridor.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Everyone who can open a database or a backup, each as a line of text. A line ends in a MAC under the key that it
 * holds: without one, anybody who could write to the file could add a public key and be handed the next key.
 */
record Holders(Map<String, String> lines) {
    static final Holders NONE = new Holders(Map.of());

    private static final String BEFORE_MAC = " mac:";

    Holders {
        lines = Collections.unmodifiableMap(new TreeMap<>(lines));
    }

    Optional<Secrets> unlock(String name, char[] password) throws GeneralSecurityException {
        return lines.containsKey(name) ? KeyHolder.decode(keys(name)).unlock(password) : Optional.empty();
    }

    Holders with(String name, KeyHolder holder, Secrets secrets) {
        Map<String, String> more = new HashMap<>(lines);
        more.put(name, vouched(name, holder.encode(), secrets));
        return new Holders(more);
    }

    Holders only(Predicate<String> kept) {
        Map<String, String> fewer = new HashMap<>(lines);
        fewer.keySet().removeIf(kept.negate());
        return new Holders(fewer);
    }

    /** Takes every line on trust, for a folder from before there were MACs. */
    Holders trusted(Secrets secrets) {
        Map<String, String> all = new HashMap<>();
        lines.keySet().forEach(name -> all.put(name, vouched(name, keys(name), secrets)));
        return new Holders(all);
    }

    /** Hands new secrets to those whose lines were written under the present ones. It takes nobody's password. */
    Holders handedOn(Secrets present, Secrets next) throws GeneralSecurityException {
        Map<String, String> handed = new HashMap<>();
        for (Map.Entry<String, String> line : lines.entrySet()) {
            String name = line.getKey();
            if (MessageDigest.isEqual(
                    line.getValue().getBytes(UTF_8),
                    vouched(name, keys(name), present).getBytes(UTF_8))) {
                handed.put(
                        name,
                        vouched(name, KeyHolder.decode(keys(name)).holding(next).encode(), next));
            }
        }
        return new Holders(handed);
    }

    private String keys(String name) {
        return requireNonNull(lines.get(name)).split(BEFORE_MAC, -1)[0];
    }

    private static String vouched(String name, String keys, Secrets secrets) {
        return keys + BEFORE_MAC + Ciphers.mac(secrets.dataKey(), "holder " + name + " " + keys);
    }
}
