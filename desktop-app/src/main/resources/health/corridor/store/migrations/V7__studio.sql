-- Research studies. A participant has a code and no name, and nothing here refers to a patient.

CREATE TABLE IF NOT EXISTS study (
    id UUID PRIMARY KEY,
    version INTEGER NOT NULL,
    name VARCHAR(200) NOT NULL,
    name_key VARCHAR NOT NULL UNIQUE,
    credit VARCHAR NOT NULL,
    terms VARCHAR NOT NULL
);

-- The labels that a study has besides the usual ones.
CREATE TABLE IF NOT EXISTS study_label (
    study_id UUID NOT NULL REFERENCES study (id),
    track VARCHAR NOT NULL,
    label VARCHAR NOT NULL,
    PRIMARY KEY (study_id, track, label)
);

CREATE TABLE IF NOT EXISTS study_script (
    id UUID PRIMARY KEY,
    study_id UUID NOT NULL REFERENCES study (id),
    version INTEGER NOT NULL,
    script_json VARCHAR NOT NULL
);

-- consented repeats the last row of consent, so that one lock and one test guard every use of the person's data.
CREATE TABLE IF NOT EXISTS participant (
    id UUID PRIMARY KEY,
    study_id UUID NOT NULL REFERENCES study (id),
    code VARCHAR(32) NOT NULL,
    code_key VARCHAR(32) NOT NULL,
    consented BOOLEAN NOT NULL,
    UNIQUE (study_id, code_key)
);

CREATE TABLE IF NOT EXISTS consent (
    participant_id UUID NOT NULL REFERENCES participant (id),
    seq INTEGER NOT NULL,
    given BOOLEAN NOT NULL,
    decided_on DATE NOT NULL,
    basis VARCHAR(200) NOT NULL,
    entered_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id),
    PRIMARY KEY (participant_id, seq)
);

-- labels_json sums up recording_span for lists. An import stays in the stage IMPORTING, unseen, until it is whole.
CREATE TABLE IF NOT EXISTS recording (
    id UUID PRIMARY KEY,
    participant_id UUID NOT NULL REFERENCES participant (id),
    version INTEGER NOT NULL,
    stage VARCHAR(16) NOT NULL,
    name VARCHAR(200) NOT NULL,
    purpose VARCHAR(16) NOT NULL,
    simulated BOOLEAN NOT NULL,
    source VARCHAR NOT NULL,
    started_at TIMESTAMP(6) WITH TIME ZONE,
    sensors_json VARCHAR NOT NULL,
    labels_version INTEGER NOT NULL,
    labels_json VARCHAR NOT NULL,
    reason VARCHAR(200) NOT NULL,
    saved_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    entered_by UUID NOT NULL REFERENCES staff (id)
);

CREATE TABLE IF NOT EXISTS recording_chunk (
    recording_id UUID NOT NULL REFERENCES recording (id),
    placement VARCHAR(16) NOT NULL,
    seq INTEGER NOT NULL,
    samples BYTEA NOT NULL,
    PRIMARY KEY (recording_id, placement, seq)
);

CREATE TABLE IF NOT EXISTS recording_span (
    recording_id UUID NOT NULL REFERENCES recording (id),
    track VARCHAR NOT NULL,
    start_s DOUBLE PRECISION NOT NULL,
    end_s DOUBLE PRECISION NOT NULL,
    label VARCHAR NOT NULL,
    origin VARCHAR(16) NOT NULL,
    confidence DOUBLE PRECISION,
    PRIMARY KEY (recording_id, track, start_s)
);
