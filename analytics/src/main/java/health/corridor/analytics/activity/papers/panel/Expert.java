package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** What a method has learned about one kit. */
public interface Expert {
    /** Writes its numbers. */
    void write(DataOutputStream out) throws IOException;

    /** What training chose, in a few words for the model's card. */
    String describe();

    /** Learns about one kit. */
    @FunctionalInterface
    interface Teacher<E extends Expert> {
        /**
         * Learns from rows of two classes or more.
         *
         * @param spare whether the kit serves only when a larger one has lost a part, and so deserves less time
         */
        E teach(List<Row> rows, boolean spare, Progress progress);
    }

    /** Reads what {@link #write} wrote. */
    @FunctionalInterface
    interface Parser<E extends Expert> {
        /** Reads an expert for rows of this width and so many classes. */
        E read(ByteBuffer in, int width, int classes);
    }
}
