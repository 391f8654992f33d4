package health.corridor.clinic.studio;

import health.corridor.clinic.core.Action;

/** What a recording's data is taken for. Each use has its own permission and audit entry. */
public enum Use {
    EXPORT(Action.EXPORT_STUDY),
    /** Training, and scoring too. */
    TRAINING(Action.TRAIN_MODEL),
    RETRAINING(Action.RETRAIN_MODELS),
    CALIBRATION(Action.CALIBRATE_PERSON);

    private final Action action;

    Use(Action action) {
        this.action = action;
    }

    Action action() {
        return action;
    }
}
