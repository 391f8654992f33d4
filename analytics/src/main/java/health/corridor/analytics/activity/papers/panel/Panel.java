package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Split;
import health.corridor.analytics.activity.papers.window.Part;
import health.corridor.analytics.activity.papers.window.Window;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.BadInputException;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A classifier for each kit. The papers take their sensors for granted; with this, one may come or go.
 *
 * @param seats in order of preference
 */
public record Panel<E extends Expert>(List<String> labels, List<String> notes, List<Seat<E>> seats) {
    private static final int MOST_SEATS = 64;

    /** A kit and its classifier. */
    public record Seat<E>(Kit kit, E expert) {}

    /** Teaches an expert for each kit. */
    public static <E extends Expert> Panel<E> train(
            Examples examples, List<Kit> kits, Expert.Teacher<E> teacher, Progress progress) {
        if (kits.size() > MOST_SEATS) {
            throw new BadInputException("The recordings mix more than " + MOST_SEATS
                    + " sets of sensors; train on those with like sensors.");
        }
        List<Seat<E>> seats = new ArrayList<>();
        Map<Kit, Integer> sizes = new HashMap<>();
        Set<String> notes = new LinkedHashSet<>(examples.notes());
        for (Kit kit : kits) {
            List<Row> rows = examples.rows(kit);
            boolean spare = sizes.entrySet().stream()
                    .anyMatch(larger -> larger.getKey().holds(kit) && larger.getValue() >= 0.9 * rows.size());
            sizes.put(kit, rows.size());
            seats.add(new Seat<>(kit, teacher.teach(rows, spare, progress.step(seats.size(), kits.size()))));
            if (!Split.keepsPeopleApart(rows)) {
                notes.add(
                        "Too few people share labels to check on unseen ones, so the confidence is too high for anyone else.");
            }
        }
        return new Panel<>(examples.labels(), List.copyOf(notes), List.copyOf(seats));
    }

    /** The same, with the seats in this order of their experts. */
    public Panel<E> preferring(Comparator<E> order) {
        return new Panel<>(
                labels,
                notes,
                seats.stream().sorted(Comparator.comparing(Seat::expert, order)).toList());
    }

    /** The first seat whose kit the window has. */
    public Optional<Seat<E>> seatFor(Window window) {
        return seats.stream().filter(seat -> seat.kit.isIn(window)).findFirst();
    }

    /** The parts of all the kits. */
    public List<Part> parts() {
        return seats.stream()
                .flatMap(seat -> seat.kit.parts().stream())
                .distinct()
                .toList();
    }

    /** Writes the labels, the notes and the seats. */
    public void write(DataOutputStream out) throws IOException {
        Bytes.writeTexts(out, labels);
        Bytes.writeTexts(out, notes);
        out.writeInt(seats.size());
        for (Seat<E> seat : seats) {
            seat.kit.write(out);
            seat.expert.write(out);
        }
    }

    /** Reads what {@link #write} wrote. */
    public static <E extends Expert> Panel<E> read(ByteBuffer in, Windowing windowing, Expert.Parser<E> parser) {
        List<String> labels = Bytes.texts(in);
        Bytes.require(labels.size() > 1 && labels.size() <= Variety.MOST_LABELS);
        List<String> notes = Bytes.texts(in);
        List<Seat<E>> seats = new ArrayList<>();
        for (int left = Numbers.below(in, MOST_SEATS + 1); left > 0; left--) {
            Kit kit = Kit.read(in);
            seats.add(new Seat<>(
                    kit,
                    parser.read(
                            in, kit.parts().stream().mapToInt(windowing::width).sum(), labels.size())));
        }
        Bytes.require(!seats.isEmpty());
        return new Panel<>(labels, notes, List.copyOf(seats));
    }
}
