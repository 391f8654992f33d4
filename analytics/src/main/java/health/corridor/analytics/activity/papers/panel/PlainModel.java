package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.papers.fit.Classifier;
import health.corridor.analytics.activity.papers.fit.Confidence;
import health.corridor.analytics.activity.papers.fit.Guess;
import health.corridor.analytics.activity.papers.window.Judge;
import health.corridor.analytics.activity.papers.window.Timeline;
import health.corridor.analytics.activity.papers.window.Windowing;

/** Decides each window by itself, with the first classifier whose kit is present. */
public class PlainModel<E extends PlainModel.Rated> extends PanelModel<E> {
    /** A classifier that knows how far its scores can be trusted. */
    public interface Rated extends Expert, Classifier {
        /** Turns its score into the chance that it is right. */
        Confidence confidence();
    }

    /** A model that cuts recordings in this way. */
    public PlainModel(Windowing windowing, Panel<E> panel) {
        super(windowing, panel);
    }

    @Override
    protected final Judge judge(Timeline timeline) {
        return window -> panel().seatFor(window).ifPresent(seat -> {
            Guess guess = seat.expert().classify(seat.kit().row(window));
            timeline.add(
                    window,
                    labels().get(guess.label()),
                    seat.expert().confidence().of(guess.score()));
        });
    }
}
