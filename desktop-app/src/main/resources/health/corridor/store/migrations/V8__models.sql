-- Activity models. content is a model file; entry_json is its card, and report_json its full scores.
CREATE TABLE IF NOT EXISTS activity_model (
    id UUID PRIMARY KEY,
    model_version VARCHAR NOT NULL UNIQUE,
    track VARCHAR NOT NULL,
    entry_json VARCHAR NOT NULL,
    report_json VARCHAR,
    content BYTEA NOT NULL
);

-- Never rewritten. The row with a track's highest seq is in force.
CREATE TABLE IF NOT EXISTS model_activation (
    id UUID PRIMARY KEY,
    track VARCHAR NOT NULL,
    seq INTEGER NOT NULL,
    kind VARCHAR(16) NOT NULL,
    versions_json VARCHAR NOT NULL,
    back_to INTEGER,
    happened_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    actor VARCHAR NOT NULL,
    UNIQUE (track, seq)
);

CREATE TABLE IF NOT EXISTS calibration_plan (
    participant_id UUID PRIMARY KEY REFERENCES participant (id),
    version INTEGER NOT NULL,
    plan_json VARCHAR NOT NULL
);

-- Apart from activity_model, so that nothing can activate or export one person's model.
CREATE TABLE IF NOT EXISTS personal_model (
    id UUID PRIMARY KEY,
    participant_id UUID NOT NULL REFERENCES participant (id),
    about_json VARCHAR NOT NULL,
    content BYTEA NOT NULL
);

-- One row at most. Without one, the job is on.
CREATE TABLE IF NOT EXISTS learning_switch (
    id UUID PRIMARY KEY,
    enabled BOOLEAN NOT NULL
);

CREATE TABLE IF NOT EXISTS learning_run (
    id UUID PRIMARY KEY,
    started_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    run_json VARCHAR NOT NULL
);

-- A recording's labels when the model of a track and sensor was last retrained. Whatever differs from them is new.
CREATE TABLE IF NOT EXISTS learning_tried (
    track VARCHAR NOT NULL,
    placement VARCHAR(16) NOT NULL,
    recording_id UUID NOT NULL REFERENCES recording (id),
    labels_json VARCHAR NOT NULL,
    PRIMARY KEY (track, placement, recording_id)
);
