package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.panel.Kit;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.PanelModel;
import health.corridor.analytics.activity.papers.panel.PlainModel;
import health.corridor.analytics.activity.papers.panel.TreeExpert;
import health.corridor.analytics.activity.papers.window.Judge;
import health.corridor.analytics.activity.papers.window.Timeline;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * All that {@code vote} learns, from which come the vote itself and the relatives that it is compared with.
 *
 * @param confidences see {@link Ballot#confidences}
 * @param together one tree on all the sensors' features
 */
record Electorate(Panel<TreeExpert> voters, float[][] confidences, Panel<TreeExpert> together) {
    /** In a file, the empty subset stands for the one tree. */
    private static final int ONE_TREE = 0;

    /** The vote among all the sensors. */
    Learned all() {
        return new Vote(this, confidences.length - 1);
    }

    private Learned variant(int subset) {
        if (subset != ONE_TREE) {
            return new Vote(this, subset);
        }
        return new PlainModel<>(VoteMethod.WINDOWING, together) {
            @Override
            public void write(DataOutputStream out) throws IOException {
                Electorate.this.write(out, ONE_TREE);
            }
        };
    }

    private Map<String, Learned> variants() {
        Map<String, Learned> variants = new LinkedHashMap<>();
        IntStream.range(1, confidences.length)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .forEach(subset -> variants.put(new Kit(among(subset).parts()).name(), variant(subset)));
        variants.put("one tree on all sensors", variant(ONE_TREE));
        return Collections.unmodifiableMap(variants);
    }

    private Panel<TreeExpert> among(int subset) {
        return new Panel<>(
                voters.labels(),
                voters.notes(),
                IntStream.range(0, voters.seats().size())
                        .filter(sensor -> (subset >> sensor & 1) == 1)
                        .mapToObj(voters.seats()::get)
                        .toList());
    }

    private void write(DataOutputStream out, int subset) throws IOException {
        voters.write(out);
        Numbers.writeTable(out, confidences);
        together.write(out);
        out.writeInt(subset);
    }

    static Learned read(ByteBuffer in) {
        Panel<TreeExpert> voters = Panel.read(in, VoteMethod.WINDOWING, TreeExpert::read);
        int sensors = voters.seats().size();
        Bytes.require(sensors <= Ballot.MOST_VOTERS);
        float[][] confidences = new float[1 << sensors][];
        Arrays.setAll(confidences, subset -> Numbers.shares(in, sensors + 1));
        return new Electorate(voters, confidences, Panel.read(in, VoteMethod.WINDOWING, TreeExpert::read))
                .variant(Numbers.below(in, confidences.length));
    }

    private static final class Vote extends PanelModel<TreeExpert> {
        private final Electorate electorate;
        private final int subset;

        Vote(Electorate electorate, int subset) {
            super(VoteMethod.WINDOWING, electorate.among(subset));
            this.electorate = electorate;
            this.subset = subset;
        }

        @Override
        protected Judge judge(Timeline timeline) {
            return window -> {
                int[] choices = electorate.voters.seats().stream()
                        .mapToInt(seat -> seat.kit().isIn(window)
                                ? seat.expert().classify(seat.kit().row(window)).label()
                                : Ballot.NONE)
                        .toArray();
                Ballot ballot = Ballot.count(choices, subset);
                timeline.add(
                        window,
                        ballot.winner() == Ballot.NONE ? Sink.UNKNOWN : labels().get(ballot.winner()),
                        electorate.confidences[ballot.voters()][ballot.votes()]);
            };
        }

        @Override
        public void write(DataOutputStream out) throws IOException {
            electorate.write(out, subset);
        }

        @Override
        public Map<String, Learned> variants() {
            return subset == electorate.confidences.length - 1 ? electorate.variants() : Map.of();
        }
    }
}
