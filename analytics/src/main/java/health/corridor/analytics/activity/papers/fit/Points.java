package health.corridor.analytics.activity.papers.fit;

import java.util.List;

/** Points kept as one array for each feature, so that the distances to all of them are found by vector instructions. */
public record Points(int count, float[][] columns) {
    static Points of(List<float[]> rows, int width) {
        float[][] columns = new float[width][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            float[] values = rows.get(row);
            for (int feature = 0; feature < width; feature++) {
                columns[feature][row] = values[feature];
            }
        }
        return new Points(rows.size(), columns);
    }

    /** The squared distances from a row to the first so many points. */
    float[] distances(float[] row, int first) {
        float[] sums = new float[first];
        for (int feature = 0; feature < columns.length; feature++) {
            addSquares(sums, columns[feature], row[feature]);
        }
        return sums;
    }

    private static void addSquares(float[] sums, float[] column, float value) {
        for (int i = 0; i < sums.length; i++) {
            float difference = column[i] - value;
            sums[i] += difference * difference;
        }
    }
}
