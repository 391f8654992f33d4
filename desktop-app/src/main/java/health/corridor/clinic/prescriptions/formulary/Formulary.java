package health.corridor.clinic.prescriptions.formulary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The drugs that the clinic knows. It finds them for the search box, and in free text. */
public final class Formulary {
    /** In shorter words, one slip too often makes another word. */
    private static final int SHORTEST_MISSPELT = 6;

    private static final Formulary STARTER = new Formulary(StarterList.ENTRIES);

    private final List<FormularyEntry> entries;
    private final Map<String, FormularyEntry> byName = new HashMap<>();
    private final Map<String, String> ingredients = new HashMap<>();
    private final Map<String, Set<DrugClass>> classNames = new HashMap<>();
    private final Map<String, Set<DrugClass>> classesOfIngredient = new HashMap<>();

    Formulary(List<FormularyEntry> all) {
        entries = all.stream()
                .sorted(Comparator.comparing(entry -> Words.key(entry.name())))
                .toList();
        // The clinic's own entries come last, so that they win over any name that a later starter list adds.
        for (FormularyEntry entry : all.stream()
                .sorted(Comparator.comparingInt(FormularyEntry::version))
                .toList()) {
            entry.names().forEach(name -> byName.put(Words.key(name), entry));
            entry.ingredients().forEach(ingredient -> ingredients.put(Words.key(ingredient), ingredient));
            if (entry.ingredients().size() == 1) {
                classesOfIngredient
                        .computeIfAbsent(entry.ingredients().get(0), key -> EnumSet.noneOf(DrugClass.class))
                        .addAll(entry.classes());
            }
        }
        for (DrugClass family : DrugClass.values()) {
            family.spellings()
                    .forEach(spelling -> classNames
                            .computeIfAbsent(Words.key(spelling), key -> EnumSet.noneOf(DrugClass.class))
                            .add(family));
        }
    }

    /** The starter list, as no clinic has edited it. */
    public static Formulary starter() {
        return STARTER;
    }

    /** Entries with a name, alias or ingredient that has words beginning as typed; best first. Blank finds all. */
    public List<FormularyEntry> search(String typed) {
        String key = Words.key(typed);
        List<String> words = Words.of(typed);
        return entries.stream()
                .filter(entry -> Stream.concat(entry.names(), entry.ingredients().stream())
                        .anyMatch(name -> begins(name, key, words)))
                .sorted(Comparator.comparing(entry -> !Words.key(entry.name()).startsWith(key)))
                .toList();
    }

    /**
     * Names to complete what is typed; best first. A brand stays a brand, since it may stand for a slow-release form.
     *
     * @param all whether to include the entries that are not offered; one that is typed in full always is
     */
    public List<String> suggest(String typed, boolean all) {
        String key = Words.key(typed);
        List<String> words = Words.of(typed);
        FormularyEntry exact = byName.get(key);
        return search(typed).stream()
                .filter(entry -> all || entry.offered() || entry.equals(exact))
                .map(entry -> entry.names()
                        .filter(name -> entry.equals(exact) && !begins(entry.name(), key, words)
                                ? Words.key(name).equals(key)
                                : begins(name, key, words))
                        .findFirst()
                        .orElse(entry.name()))
                .sorted(Comparator.comparing(name -> exact == null || !exact.equals(byName.get(Words.key(name)))))
                .toList();
    }

    /** The entry that has exactly this name or alias. */
    public Optional<FormularyEntry> named(String name) {
        return Optional.ofNullable(byName.get(Words.key(name)));
    }

    /** What a typed name holds. A misspelt name is left unknown, since a near name may be another drug. */
    public Drug identify(String name) {
        Found found = new Found();
        for (String phrase : Words.phrases(name, key -> knows(key) || Words.listed(key))) {
            if (knows(phrase)) {
                found.add(phrase);
            } else if (!Words.neutral(phrase)) {
                found.unknown.add(phrase);
            }
        }
        return found.as(name);
    }

    /** The drugs and classes that a line of allergies names. A slip of spelling counts: a miss is the worse mistake. */
    public Drug allergen(String line) {
        Found found = new Found();
        for (String phrase : Words.phrases(line, this::knowsAllergen)) {
            List<String> keys = knowsAllergen(phrase) ? List.of(phrase) : nearly(phrase);
            keys.forEach(key -> {
                found.add(key);
                found.classes.addAll(classNames.getOrDefault(Words.singular(key), Set.of()));
            });
            if (!knowsAllergen(phrase) && !Words.neutral(phrase)) {
                found.unknown.add(phrase);
            }
        }
        return found.as(line);
    }

    /**
     * All that a drug may hold, for warnings: what it is known to, and whatever the rest of its name comes near. Nothing
     * is ever counted or stored on such a guess.
     */
    public Drug suspect(Drug drug) {
        return drug.recognised() ? drug : drug.orAs(allergen(drug.name()));
    }

    private boolean knows(String key) {
        return byName.containsKey(key) || ingredients.containsKey(key);
    }

    private boolean knowsAllergen(String key) {
        return knows(key) || classNames.containsKey(Words.singular(key));
    }

    private List<String> nearly(String word) {
        return word.length() < SHORTEST_MISSPELT || Words.neutral(word)
                ? List.of()
                : Stream.of(byName, ingredients, classNames)
                        .flatMap(known -> known.keySet().stream())
                        .filter(key -> Words.oneSlipApart(key, word) || Words.oneSlipApart(key, Words.singular(word)))
                        .sorted()
                        .toList();
    }

    private static boolean begins(String name, String key, List<String> typed) {
        List<String> words = Words.of(name);
        return String.join("", words).startsWith(key)
                || typed.stream().allMatch(start -> words.stream().anyMatch(word -> word.startsWith(start)));
    }

    /** What has been matched so far in one text. */
    private final class Found {
        private final Set<String> held = new LinkedHashSet<>();
        private final Set<DrugClass> classes = EnumSet.noneOf(DrugClass.class);
        private final List<String> unknown = new ArrayList<>();
        private final Set<String> followed = new LinkedHashSet<>();

        /** An ingredient leads on to its own entry, so a combination has the classes of its parts. */
        void add(String key) {
            if (!followed.add(key)) {
                return;
            }
            FormularyEntry entry = byName.get(key);
            if (entry == null) {
                Optional.ofNullable(ingredients.get(key)).ifPresent(held::add);
                return;
            }
            classes.addAll(entry.classes());
            for (String ingredient : entry.ingredients()) {
                Optional<String> elsewhere = otherEntryFor(ingredient, entry);
                elsewhere.ifPresent(this::add);
                if (elsewhere.isEmpty() || held.isEmpty()) {
                    held.add(ingredient);
                }
            }
        }

        /** The key under which another entry knows an ingredient, with or without its salt and form. */
        private Optional<String> otherEntryFor(String ingredient, FormularyEntry entry) {
            String bare = Words.of(ingredient).stream()
                    .filter(word -> !Words.neutral(word))
                    .collect(Collectors.joining());
            return Stream.of(Words.key(ingredient), bare)
                    .filter(key -> byName.containsKey(key) && !entry.equals(byName.get(key)))
                    .findFirst();
        }

        /** An ingredient keeps its classes even if its entry has been given another name. */
        Drug as(String name) {
            held.forEach(ingredient -> classes.addAll(classesOfIngredient.getOrDefault(ingredient, Set.of())));
            return new Drug(name, List.copyOf(held), List.copyOf(classes), List.copyOf(unknown));
        }
    }
}
