package health.corridor.analytics.activity.papers.antos;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.papers.fit.Confidence;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.SvmBudget;
import health.corridor.analytics.activity.papers.panel.Examples;
import health.corridor.analytics.activity.papers.panel.Expert;
import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.PanelModel;
import health.corridor.analytics.activity.papers.panel.Paper;
import health.corridor.analytics.activity.papers.window.Judge;
import health.corridor.analytics.activity.papers.window.Timeline;
import health.corridor.analytics.activity.papers.window.Window;
import health.corridor.analytics.signal.Channel;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * {@code hmm}: an SVM gives the probability of each pair of activity and carry place for a clip of 2 s, and a hidden
 * Markov model smooths them, in which the activity changes rarely and the place more rarely still.
 *
 * <p>Antos, Albert and Kording 2014, <i>Hand, belt, pocket or bag: practical activity tracking with mobile phones</i>,
 * J Neurosci Methods 231:22-30, doi 10.1016/j.jneumeth.2013.09.015. Departures are listed in docs/methods.md.
 */
public final class HmmMethod extends Paper {
    /** The method. */
    public HmmMethod() {
        super("hmm", Clips.WINDOWING, Channel.ACCELERATION);
    }

    @Override
    protected Learned learn(Examples examples, long seed, Progress progress) {
        States states = States.of(examples);
        Expert.Teacher<Observer> teacher =
                (rows, spare, step) -> Observer.teach(states, rows, SvmBudget.of(spare), step);
        return new Model(Panel.train(states.examples(), examples.kits(), teacher, progress), states.chain());
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        Panel<Observer> panel = Panel.read(in, Clips.WINDOWING, Observer::read);
        return new Model(panel, Chain.read(in, panel.labels().size()));
    }

    private record Clip(Window window, Confidence confidence) {}

    private static final class Model extends PanelModel<Observer> {
        private final Chain chain;

        Model(Panel<Observer> panel, Chain chain) {
            super(Clips.WINDOWING, panel);
            this.chain = chain;
        }

        @Override
        public List<String> labels() {
            return chain.answers().stream().distinct().sorted().toList();
        }

        @Override
        protected Judge judge(Timeline timeline) {
            Decoder<Clip> decoder = new Decoder<>(
                    chain,
                    timeline.isLive(),
                    (clip, guess) -> timeline.add(
                            clip.window, chain.answers().get(guess.label()), clip.confidence.of(guess.score())));
            return new Judge() {
                private long next;

                @Override
                public void accept(Window window) {
                    panel().seatFor(window).ifPresent(seat -> {
                        if (window.index() != next) {
                            decoder.restart();
                        }
                        next = window.index() + 1;
                        Observer observer = seat.expert();
                        decoder.add(
                                new Clip(window, timeline.isLive() ? observer.live() : observer.smoothed()),
                                observer.evidence(
                                        seat.kit().row(window), chain.answers().size()));
                    });
                }

                @Override
                public void finish() {
                    decoder.restart();
                }
            };
        }

        @Override
        public void write(DataOutputStream out) throws IOException {
            super.write(out);
            chain.write(out);
        }
    }
}
