package health.corridor.clinic.labelling;

/**
 * Draws a moving edge to the edges of other spans, on any track, and to the cursor; failing those, to a grid.
 *
 * @param gridS the spacing of the grid
 * @param reachS from how far an edge or the cursor attracts
 */
public record Snap(Labelling labelling, double cursorS, double gridS, double reachS) {
    /** Where a pointer at this time lands. */
    public double point(double timeS) {
        double nearestS = nearest(timeS, Double.NaN, Double.NaN);
        return Math.abs(nearestS - timeS) <= reachS ? nearestS : onGrid(timeS);
    }

    /** Where part of a span lands when it is dragged to a time. The span's own edges do not hold it back. */
    public double dragged(Span span, Grip grip, double timeS) {
        double pullS = nearest(timeS, span.startS(), span.endS());
        if (grip == Grip.WHOLE) {
            double byEndS = nearest(timeS + span.durationS(), span.startS(), span.endS()) - span.durationS();
            pullS = Math.abs(byEndS - timeS) < Math.abs(pullS - timeS) ? Math.round(byEndS * 1e6) / 1e6 : pullS;
        }
        return Math.abs(pullS - timeS) <= reachS ? pullS : onGrid(timeS);
    }

    /** Where so many steps of a key lead: along the grid, but stopping at any edge or the cursor on the way. */
    public double stepped(double fromS, int steps) {
        double lines = fromS / gridS;
        double line = steps > 0 ? Math.floor(lines + 1e-4) : Math.ceil(lines - 1e-4);
        double toS = Span.rounded((line + steps) * gridS);
        for (Track track : labelling.tracks().values()) {
            toS = steps > 0 ? Math.min(toS, track.edgeAfter(fromS)) : Math.max(toS, track.edgeBefore(fromS));
        }
        return (cursorS - fromS) * (toS - cursorS) > 0 ? cursorS : toS;
    }

    private double onGrid(double timeS) {
        return Span.rounded(Math.round(timeS / gridS) * gridS);
    }

    private double nearest(double timeS, double ownStartS, double ownEndS) {
        double nearestS = cursorS;
        for (Track track : labelling.tracks().values()) {
            for (Span span : track.within(timeS - reachS, timeS + reachS)) {
                for (double edgeS : new double[] {span.startS(), span.endS()}) {
                    if (edgeS != ownStartS
                            && edgeS != ownEndS
                            && Math.abs(edgeS - timeS) < Math.abs(nearestS - timeS)) {
                        nearestS = edgeS;
                    }
                }
            }
        }
        return nearestS;
    }
}
