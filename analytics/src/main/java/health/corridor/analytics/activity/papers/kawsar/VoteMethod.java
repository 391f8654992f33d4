package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Trial;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Kit;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.panel.TreeExpert;
import health.corridor.analytics.activity.papers.window.Series;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code vote}: one information-gain tree for each sensor, on means and deviations. The label with the most votes wins,
 * a tie is {@code unknown}, and an absent sensor abstains.
 *
 * <p>Kawsar 2015, <i>Computational Approaches for Remote Monitoring of Symptoms and Activities</i>, Marquette
 * University; Kawsar, Ahamed and Love 2014, ICOST. Departures are listed in docs/methods.md.
 */
public final class VoteMethod extends Paper {
    static final Windowing WINDOWING =
            TreeMethod.windowing(values -> new float[] {Series.mean(values), Series.deviation(values)});

    /** The method. */
    public VoteMethod() {
        super("vote", WINDOWING, TreeMethod.CHANNELS);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        List<Kit> sensors = examples.singles();
        if (sensors.size() > Ballot.MOST_VOTERS) {
            throw new BadInputException("At most " + Ballot.MOST_VOTERS + " sensors can vote, and the recordings have "
                    + sensors.size() + ".");
        }
        List<Trial> trials = new ArrayList<>();
        Panel<TreeExpert> voters = Panel.train(
                examples,
                sensors,
                (rows, spare, step) -> {
                    TreeExpert.Tried tried = TreeMethod.train(rows, spare, step);
                    trials.add(tried.trial());
                    return tried.expert();
                },
                progress.between(0, 0.4));
        float[][] confidences = Ballot.confidences(trials, progress.between(0.4, 0.5));
        Panel<TreeExpert> together = TreeMethod.panel(examples, progress.between(0.5, 1));
        return new Electorate(voters, confidences, together).all();
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        return Electorate.read(in);
    }
}
