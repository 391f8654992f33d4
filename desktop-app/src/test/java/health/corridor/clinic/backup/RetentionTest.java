package health.corridor.clinic.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetentionTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 14);

    @Test
    void aYearOfDaysLeavesTheLastOfSevenDaysFourWeeksAndSixMonths() {
        List<LocalDate> held = new ArrayList<>();
        TODAY.minusYears(1).datesUntil(TODAY.plusDays(1)).forEach(day -> {
            held.add(day);
            held.removeAll(Retention.USUAL.expired(held, day));
        });

        assertThat(held.stream().map(day -> day.toString().substring(5)))
                .containsExactly(
                        "10-31", "11-30", "12-31", "01-31", "02-22", "02-28", "03-01", "03-08", "03-09", "03-10",
                        "03-11", "03-12", "03-13", "03-14");
    }

    @ParameterizedTest
    @ValueSource(ints = {-4000, -365, -3, 3, 365, 4000})
    void aWrongClockCostsAtMostOneBackup(int daysOut) {
        LocalDate wrong = TODAY.plusDays(daysOut);
        List<LocalDate> held = Stream.concat(TODAY.minusDays(7).datesUntil(TODAY), Stream.of(wrong))
                .distinct()
                .toList();

        assertThat(new Retention(7, 0, 0).expired(held, wrong)).isSubsetOf(TODAY.minusDays(7));
    }
}
